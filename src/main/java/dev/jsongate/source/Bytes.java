package dev.jsongate.source;

import java.util.Arrays;

/**
 * The first bytes of an array. The array may be a buffer that is used again, so whoever keeps them
 * takes a copy.
 */
public final class Bytes {
  private final byte[] array;
  private final int length;

  private Bytes(byte[] array, int length) {
    this.array = array;
    this.length = length;
  }

  public static Bytes of(byte[] all) {
    return new Bytes(all, all.length);
  }

  public static Bytes of(byte[] buffer, int length) {
    return new Bytes(buffer, length);
  }

  public byte[] array() {
    return array;
  }

  public int length() {
    return length;
  }

  public byte[] copy() {
    return Arrays.copyOf(array, length);
  }
}
