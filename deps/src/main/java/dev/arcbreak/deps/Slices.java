package dev.arcbreak.deps;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pattern of {@link DependencyReader#slices}, which gives each package the name of its slice. */
final class Slices {
  private static final Pattern TOKEN = Pattern.compile("\\(\\*\\*\\)|\\.\\.|[^.*()\\[\\]|]+|.");

  private final String pattern;
  private final Pattern regex;

  Slices(String text) {
    pattern = text.strip();
    if (pattern.contains("...") || pattern.replace("(**)", "").contains("**")) {
      throw malformed("it has ... or ** where only .. and (**) have a meaning");
    }
    StringBuilder translated = new StringBuilder();
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      translated.append(
          switch (token.group()) {
            case "(**)" -> "(.+)";
            case "*" -> "[^.]+";
            case ".." -> anyPackages(token.start() == 0, token.end() == pattern.length());
            case "[" -> "(?:";
            case "]" -> ")";
            case "(", ")", "|" -> token.group();
            default -> Pattern.quote(token.group());
          });
    }
    try {
      regex = Pattern.compile(translated.toString());
    } catch (PatternSyntaxException e) {
      throw malformed("its brackets do not pair up");
    }
    if (regex.matcher("").groupCount() == 0) {
      throw malformed("no (*) marks the name of the slice");
    }
  }

  private static String anyPackages(boolean first, boolean last) {
    return first ? "(?:.*\\.)?" : last ? "(?:\\..*)?" : "\\.(?:.*\\.)?";
  }

  private IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException(
        "cannot slice by '" + pattern + "': " + cause + "; a pattern looks like 'com.acme.(*)..'");
  }

  String pattern() {
    return pattern;
  }

  /** What the parentheses capture, joined by dots; null if the package does not match. */
  @Nullable String nameOf(String packageName) {
    Matcher match = regex.matcher(packageName);
    if (!match.matches()) {
      return null;
    }
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .collect(Collectors.joining("."));
  }
}
