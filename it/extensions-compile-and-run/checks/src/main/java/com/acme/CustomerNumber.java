package com.acme;

import dev.jsongate.api.CustomFormat;

/** Four digits after "C-", whose value is a multiple of 7. */
public final class CustomerNumber implements CustomFormat {
  @Override
  public String name() {
    return "customer-number";
  }

  @Override
  public boolean matches(String text) {
    return text.matches("C-\\d{4}") && Integer.parseInt(text.substring(2)) % 7 == 0;
  }

  @Override
  public String example() {
    return "C-1001";
  }
}
