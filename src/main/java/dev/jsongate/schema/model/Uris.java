package dev.jsongate.schema.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Resolves references as RFC 3986 says. {@link URI} follows an older RFC, can't resolve against a
 * URN, and rejects the spaces and accents that people write.
 */
public final class Uris {

  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/:@!$&'()*+,;=.~?-]");

  private Uris() {}

  /** Whether it starts with a scheme, which a Windows drive letter is not. */
  public static boolean isAbsolute(String reference) {
    return schemeLength(reference) > 1;
  }

  public static boolean isRemote(String uri) {
    return uri.startsWith("http://") || uri.startsWith("https://");
  }

  public static String resolve(String base, String reference) {
    if (reference.startsWith("#")) {
      return withoutFragment(base) + reference;
    }
    Parts from = Parts.of(base);
    Parts to = Parts.of(from.scheme.equals("file") ? fromWindowsPath(reference, from) : reference);
    if (!to.scheme.isEmpty() || !to.authority.isEmpty()) {
      return (to.scheme.isEmpty() ? from.scheme : to.scheme)
          + ":"
          + to.authority
          + withoutDots(to.path)
          + to.query
          + to.fragment;
    }
    String directory =
        from.path.isEmpty() && !from.authority.isEmpty()
            ? "/"
            : from.path.substring(0, from.path.lastIndexOf('/') + 1);
    // In an artifact, the root is that of the archive.
    String root =
        from.scheme.equals("mvn") ? from.path.substring(0, from.path.indexOf("!/") + 1) : "";
    String path =
        to.path.isEmpty()
            ? from.path
            : withoutDots((to.path.startsWith("/") ? root : directory) + to.path);
    return from.scheme
        + ":"
        + from.authority
        + path
        + (to.path.isEmpty() && to.query.isEmpty() ? from.query : to.query)
        + to.fragment;
  }

  /** A URI has no backslashes, so a reference with one is a Windows path, as editors read it. */
  private static String fromWindowsPath(String reference, Parts base) {
    String path = withoutFragment(reference);
    String root = startsWithDrive(path, 0) && startsWithDrive(base.path, 1) ? "/" : "";
    return root + path.replace('\\', '/') + reference.substring(path.length());
  }

  private static boolean startsWithDrive(String path, int at) {
    return path.startsWith(":", at + 1) && Character.isLetter(path.charAt(at));
  }

  /** The five parts of a URI. Each but the scheme includes its leading delimiter. */
  private record Parts(
      String scheme, String authority, String path, String query, String fragment) {
    static Parts of(String uri) {
      int fragment = indexOrEnd(uri, '#', 0, uri.length());
      int query = indexOrEnd(uri, '?', 0, fragment);
      int colon = schemeLength(uri);
      int authority = colon == 0 ? 0 : colon + 1;
      int path =
          uri.startsWith("//", authority) ? indexOrEnd(uri, '/', authority + 2, query) : authority;
      return new Parts(
          uri.substring(0, colon).toLowerCase(Locale.ROOT),
          uri.substring(authority, path).toLowerCase(Locale.ROOT),
          uri.substring(path, query),
          uri.substring(query, fragment),
          uri.substring(fragment));
    }

    private static int indexOrEnd(String text, char wanted, int start, int end) {
      int index = text.indexOf(wanted, start);
      return index < 0 ? end : Math.min(index, end);
    }
  }

  /** The length of the scheme without its colon, or 0 if the text starts with none. */
  private static int schemeLength(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!isLetter && (i == 0 || "0123456789+.-".indexOf(c) < 0)) {
        return c == ':' ? i : 0;
      }
    }
    return 0;
  }

  private static String withoutDots(String path) {
    if (!path.startsWith(".") && !path.contains("/.")) {
      return path;
    }
    List<String> kept = new ArrayList<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..")) {
        if (kept.size() > (path.startsWith("/") ? 1 : 0)) {
          kept.remove(kept.size() - 1);
        }
      } else if (!segment.equals(".")) {
        kept.add(segment);
      }
    }
    return String.join("/", kept) + (path.endsWith("/.") || path.endsWith("/..") ? "/" : "");
  }

  public static String withoutFragment(String uri) {
    int hash = uri.indexOf('#');
    return hash < 0 ? uri : uri.substring(0, hash);
  }

  /** The decoded text after the {@code #}, or the empty string. */
  public static String fragment(String uri) {
    int hash = uri.indexOf('#');
    return hash < 0 ? "" : decode(uri.substring(hash + 1));
  }

  /** A reference to the place of a JSON pointer in the same file. */
  public static String ofPointer(String pointer) {
    return "#" + pointer.replace("%", "%25");
  }

  /** Resolves escapes. A percent sign that starts none stays as it is. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(HexFormat.of().parseHex(run.group().replace("%", "")), UTF_8)));
  }

  /** Escapes the characters that a URI without a fragment can't contain. */
  public static String encode(String uri) {
    return NEEDS_ESCAPE
        .matcher(uri)
        .replaceAll(
            c ->
                HexFormat.of()
                    .withPrefix("%")
                    .withUpperCase()
                    .formatHex(c.group().getBytes(UTF_8)));
  }

  public static String of(Path file) {
    return file.toUri().toString();
  }

  /** The local file that a URI without a fragment names, or null if it names none. */
  public static @Nullable Path toPath(String uri) {
    if (!uri.startsWith("file:")) {
      return null;
    }
    try {
      return Path.of(new URI(encode(uri))).normalize();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }
}
