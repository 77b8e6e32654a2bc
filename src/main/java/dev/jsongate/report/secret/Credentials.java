package dev.jsongate.report.secret;

import dev.jsongate.finding.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides from the words of a name how likely its value is a credential. {@link CredentialPatterns}
 * and {@link RandomText} recognize credentials by their value.
 */
public final class Credentials {
  /** Every such name contains one of these stems in any case, also after most slips. */
  static final List<String> STEMS =
      List.of(
          ("pas swor pw psk sec cret eret cet tok ken oen ekn key kye apik cred tial auth bearer"
                  + " cookie jwt connection salt pepper mnemonic phrase hmac otp pat pin cvv code")
              .split(" "));

  private static final Pattern WORD_BOUNDARY =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private static final String KEY_PURPOSES =
      "api|access|private|secret|signing|encrypt|encryption|master|license|ssh|ssl|tls|account|app|auth|client|session";

  private static final Pattern KEY_PURPOSE = Pattern.compile(KEY_PURPOSES);

  private static final String PASSWORD =
      "(?:pass ?word|passwd?|passwort|kennwort|pass ?phrase|passcode)s? ";

  /** These patterns match lower-case words that each have a space before and after them. */
  private static final String CREDENTIAL =
      String.join(
          "|",
          PASSWORD,
          "(secret|token|credential)s? ",
          " (pass|pw|\\w{0,20}pwd|psk|creds|auth|authorization|bearer|cookie|jwt|salt|pepper"
              + "|mnemonic|hmac|pin|t?otp|cvv) $",
          "(store|key|db|sql|user|admin|root|bind|smtp|mail|ftp|ssh|proxy|ldap|redis|require)pass"
              + " $",
          " (t?otp seed|masterauth|auth user info|(seed|recovery) phrase"
              + "|(pin|recovery|backup|access|unlock) codes?) $",
          "(" + KEY_PURPOSES + ") ?keys? ",
          " (git ?hub|gh|git ?lab|git|azure|ado|devops|docker|registry|jira) pat $",
          "connection ?string ");

  private static final Pattern MENTIONS_CREDENTIAL = Pattern.compile(CREDENTIAL);

  /** The last word says what a name is for. Weak passwords are plain words, so they get more. */
  private static final Pattern IS_CREDENTIAL =
      Pattern.compile("(?:" + CREDENTIAL + ")$|" + PASSWORD + "\\w+ $");

  private static final Pattern GROUP =
      Pattern.compile(" (auth|authorization|bearer|cookie|jwt|hmac|token|key|t?otp) $");

  private static final Pattern SWITCH =
      Pattern.compile(
          "^ (allow|use|enable|disable|requires?(?! pass )|persist|is|has|with|skip|send|include"
              + "|hide|show|mask|automount|generate|rotate) ");

  private static final String ATTRIBUTES =
      "url|uri|endpoint|length|type|name|file|path|ttl|count|policy|enabled|required"
          + "|timeout|expiry|expiration|seconds|minutes|days|limit|ref|prefix|encoder"
          + "|algorithm|mode|method|provider|format|field|size|duration|lifetime|validity"
          + "|location|dir|directory|arn|version|strategy|pattern|label|class|issuer"
          + "|audience|usage|env|at|complexity|strength|rotation|attempts|age|interval";

  /**
   * A name such as {@code tokenUrl} or {@code maxTokens} only says something about a credential.
   */
  private static final Pattern ABOUT_A_CREDENTIAL =
      Pattern.compile(
          String.join(
              "|",
              "^ (max|min|num) ",
              " (" + ATTRIBUTES + ") $",
              " credentials? id $",
              " (prompt|completion|input|output|total|cached|reasoning) tokens $",
              " (pull|existing) secrets? $"));

  private static final Pattern ATTRIBUTE =
      Pattern.compile(" (" + ATTRIBUTES + "|user|username|host|port|region|profile|domain) $");

  /** People paste a key where its file's path belongs, so {@code keyFile} is none. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?<! session| hmac) ([cgkou]{0,2}id|i ds|ulid|account sid|\\w*(hash|sum)|sha|md|digest"
              + "|integrity|commit|rev|revision|ref|tag|etag|fingerprint|thumbprint|version|image"
              + "|name|(?<! key )(path|file)|arn|address|cert|certificate|crt"
              + "|(public|pub|site|host|cache|idempotency) ?key)(e?s)? $");

  /** Last words that only say which credential it is, or how it is encoded. */
  private static final Pattern QUALIFIERS =
      Pattern.compile(
          "(?: (?:prod|production|live|staging|stage|dev|development|test|qa|uat|local|sandbox"
              + "|old|new|admin|root|base|hex|plain|value|data|string|hash|default|examples?))"
              + "{1,3} $");

  private static final List<String> LONG_WORDS = List.of("password", "passphrase", "credentials");
  private static final List<String> SHORT_WORDS =
      List.of("passwd", "secret", "token", "apikey", "accesskey", "privatekey", "secretkey");
  private static final Set<String> SIMILAR_WORDS = Set.of("passport", "passed", "taken");

  private static final Pattern QUALIFIED_KEY = Pattern.compile(" (\\p{L}{2,}) key $");

  /**
   * Any service's name can stand before "key", as in {@code MAILER_KEY}, so the list is of the
   * words after which a key is an ordinary identifier.
   */
  private static final Set<String> ORDINARY_KEYS =
      Set.of(
          ("primary foreign sort sorting order partition partitioning hash range shard sharding"
               + " unique composite natural surrogate business candidate index lookup search filter"
               + " join group grouping row column table record entity field property attribute map"
               + " dict object item entry value id name type parent child source target cache"
               + " restore routing binding message correlation idempotency dedup translation locale"
               + " language label title text description error resource bundle config configuration"
               + " setting option parameter param metadata tag annotation topology selector project"
               + " issue component module process definition task job form feature flag event state"
               + " status category metric time date path file bucket storage registry public pub"
               + " site hot short shortcut modifier ctrl alt shift meta arrow duplicate empty"
               + " numeric default suggested press dictionary base has is by per the this compound"
               + " clustering cluster alternate reference ref relation link node edge document doc"
               + " content display view page route menu tab section step rule role permission"
               + " action command template layout theme style color colour icon image asset query"
               + " accessor collection list array json yaml schema model class enum code country"
               + " currency region tenant topic queue channel lock context variable preference"
               + " choice question series dimension segment experiment variant version old new"
               + " first last next start end left right")
              .split(" "));

  private static final int MOST_ANSWERS = 10_000;
  private static final int LONGEST_KEPT = 200;

  /** The files of a project repeat their names, and the patterns are slow. */
  private static final Map<String, Secrecy> ANSWERS = new ConcurrentHashMap<>();

  private Credentials() {}

  /**
   * Whether a stem at this offset only starts a word such as "path" or "pattern". Schemas are full
   * of those.
   */
  static boolean startsOrdinaryWord(String stem, String text, int offset) {
    int end = offset + stem.length();
    return stem.equals("pat")
        && end < text.length()
        && text.charAt(end) >= 'a'
        && text.charAt(end) <= 'z';
  }

  /** Whether the value under a name may be a credential. In doubt, it is. */
  public static boolean isNamedBy(String name) {
    return rate(name) != Secrecy.NONE;
  }

  static Secrecy rate(String name) {
    if (ANSWERS.size() >= MOST_ANSWERS) {
      ANSWERS.clear();
    }
    return name.length() > LONGEST_KEPT
        ? decide(name)
        : ANSWERS.computeIfAbsent(name, Credentials::decide);
  }

  private static Secrecy decide(String name) {
    String words = wordsOf(name);
    String unqualified = QUALIFIERS.matcher(words).replaceFirst(" ");
    boolean isMisspelt = isMisspelt(unqualified);
    boolean isServiceKey = isServiceKey(unqualified);
    boolean isMentioned =
        isMentioned(words) || (!unqualified.equals(words) && isMentioned(unqualified));
    if (!(isMentioned || isMisspelt || isServiceKey) || ABOUT_A_CREDENTIAL.matcher(words).find()) {
      return Secrecy.NONE;
    }
    String[] steps = name.split("\\.", -1);
    String last = steps[steps.length - 1];
    if (isMisspelt || isCredential(unqualified) || isCredential(words)) {
      return SWITCH.matcher(wordsOf(last)).find()
          ? Secrecy.POSSIBLE
          : GROUP.matcher(unqualified).find() ? Secrecy.LIKELY_OR_GROUP : Secrecy.LIKELY;
    }
    // An environment variable with such a name is hardly ever anything else.
    if (isServiceKey && name.contains("_KEY")) {
      return Secrecy.LIKELY_OR_GROUP;
    }
    return steps.length == 1
        ? Secrecy.POSSIBLE
        : decide(steps[steps.length - 2]).ofMember(last).orStronger(Secrecy.POSSIBLE);
  }

  private static String wordsOf(String name) {
    String words = String.join(" ", WORD_BOUNDARY.split(name, -1));
    return " " + words.strip().toLowerCase(Locale.ROOT) + " ";
  }

  private static boolean isMentioned(String words) {
    return MENTIONS_CREDENTIAL.matcher(words).find();
  }

  private static boolean isCredential(String words) {
    return IS_CREDENTIAL.matcher(words).find();
  }

  /** Whether the last word, or the last two as one, are a slip for the name of a credential. */
  private static boolean isMisspelt(String words) {
    String[] all = ("_ " + words.strip()).split(" ", -1);
    String last = all[all.length - 1];
    return !SIMILAR_WORDS.contains(last)
        && (Spelling.closest(last, LONG_WORDS, 2).isPresent()
            || Spelling.closest(last, SHORT_WORDS, 1).isPresent()
            || Spelling.closest(all[all.length - 2] + last, SHORT_WORDS, 1).isPresent());
  }

  /** Whether a member holds what its parent names, as {@code value} or {@code prod} does. */
  static boolean standsForParent(String key) {
    return QUALIFIERS.matcher(wordsOf(key)).matches();
  }

  /** Whether a member of a credential says something about it, as {@code username} does. */
  static boolean namesAttribute(String key) {
    return ATTRIBUTE.matcher(wordsOf(key)).find();
  }

  /** Whether a random value under this name is no secret, but a hash or an id. */
  static boolean namesIdentifier(String name) {
    String words = wordsOf(name);
    return IDENTIFIER.matcher(words).find() && !isMentioned(words);
  }

  /** Whether a property named "key" is a credential under a parent with this lower-case name. */
  static boolean isKeyPurpose(String parent) {
    return KEY_PURPOSE.matcher(parent).matches();
  }

  private static boolean isServiceKey(String words) {
    Matcher key = QUALIFIED_KEY.matcher(words);
    return key.find() && !ORDINARY_KEYS.contains(key.group(1));
  }
}
