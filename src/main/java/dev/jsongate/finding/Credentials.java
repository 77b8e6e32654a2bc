package dev.jsongate.finding;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells by a key's words whether its value is likely a credential. It errs towards yes. */
public final class Credentials {
  /** Every such key holds one of these. */
  public static final String STEMS =
      "pass|pw|secret|token|key|credential|auth|bearer|cookie|jwt|connection";

  private static final Pattern WORD_BOUNDARY =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern SECRET =
      Pattern.compile(
          "(password|passwd|passphrase|passcode|secret|token|credential)s? |"
              + " (pass|pwd?|auth|authorization|bearer|cookie|jwt)"
              + " $|(api|access|private|secret|signing|encryption|master|license|ssh|account|app|auth|client|session)"
              + " ?keys? |connection ?string ");

  /** A key such as {@code tokenUrl} or {@code maxTokens} is only about a credential. */
  private static final Pattern ABOUT =
      Pattern.compile(
          "^ (max|min) |"
              + " (url|uri|endpoint|length|type|name|file|path|ttl|count|policy|enabled|required|timeout|expiry|seconds|limit)"
              + " $");

  private Credentials() {}

  public static boolean isNamedBy(String key) {
    String words =
        " " + String.join(" ", WORD_BOUNDARY.split(key, -1)).strip().toLowerCase(Locale.ROOT) + " ";
    return SECRET.matcher(words).find() && !ABOUT.matcher(words).find();
  }
}
