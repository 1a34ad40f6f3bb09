package dev.arcbreak.deps;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pattern of {@link DependencyReader#slices}, which gives each name the name of its slice. */
final class Slices {
  private static final Pattern TOKEN = Pattern.compile("\\(\\*\\*\\)|\\.\\.|[^./*()\\[\\]|]+|.");

  /** How people spell "any folders" in a path. */
  private static final Pattern ANY_FOLDERS =
      Pattern.compile("/(\\.\\.|\\*\\*)(/|$)|^(\\.\\.|\\*\\*)/|/$");

  private final String pattern;
  private final Pattern ofNames;
  private final Pattern ofPaths;

  Slices(String text) {
    pattern = text.strip();
    String plain = ANY_FOLDERS.matcher(pattern.replaceFirst("^\\./", "")).replaceAll("..");
    if (plain.contains("...") || plain.replace("(**)", "").contains("**")) {
      throw malformed("it has ... or ** where only .. and (**) have a meaning");
    }
    ofNames = compile(plain, '.');
    // A path names a file, and the pattern a folder around it.
    ofPaths = compile(plain.endsWith("..") ? plain : plain + "..", '/');
    if (ofNames.matcher("").groupCount() == 0) {
      throw malformed("no (*) marks the name of the slice");
    }
  }

  private Pattern compile(String plain, char separator) {
    StringBuilder regex = new StringBuilder();
    for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
      String any =
          token.start() == 0
              ? "(?:.*[S])?"
              : token.end() == plain.length() ? "(?:[S].*)?" : "[S](?:.*[S])?";
      regex.append(
          switch (token.group()) {
            case "(**)" -> separator == '/' ? "(.+)(?=/)" : "(.+)";
            case "*" -> "[^" + separator + "]+";
            case ".." -> any.replace('S', separator);
            case ".", "/" -> "[./]";
            case "[" -> "(?:";
            case "]" -> ")";
            case "(", ")", "|" -> token.group();
            default -> Pattern.quote(token.group());
          });
    }
    try {
      return Pattern.compile(regex.toString());
    } catch (PatternSyntaxException e) {
      throw malformed("its brackets do not pair up");
    }
  }

  private IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException(
        "cannot slice by '%s': %s; a pattern looks like 'com.acme.(*)..' or 'src/(*)'"
            .formatted(pattern, cause));
  }

  String pattern() {
    return pattern;
  }

  /** What the parentheses capture, joined by the separator; null if the name does not match. */
  @Nullable String nameOf(String name, char separator) {
    Matcher match = (separator == '/' ? ofPaths : ofNames).matcher(name);
    if (!match.matches()) {
      return null;
    }
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(String.valueOf(separator)));
  }
}
