package dev.arcbreak.io;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@link ReadOptions} in the words of flags and of stored results. */
final class OptionWords {
  private OptionWords() {}

  static ReadOptions parse(Map<String, String> given) {
    ReadOptions options =
        ReadOptions.defaults().fields(given.get("from"), given.get("to"), given.get("weight"));
    for (Map.Entry<String, String> option : given.entrySet()) {
      String value = option.getValue();
      options =
          switch (option.getKey()) {
            case "format" ->
                Boolean.parseBoolean(given.get("detected"))
                    ? options.detected(formatNamed(value))
                    : options.format(formatNamed(value));
            case "unweighted" -> options.unweighted(Boolean.parseBoolean(value));
            case "absolute" -> options.absolute(Boolean.parseBoolean(value));
            case "header" -> options.header(Boolean.valueOf(value));
            case "sheet" -> options.sheet(value);
            case "encoding" -> options.encoding(encodingNamed(value));
            case "delimiter" -> options.delimiter(delimiterNamed(value));
            case "decimal" -> options.decimalMark(markNamed(value));
            default -> options;
          };
    }
    return options;
  }

  static Map<String, String> spell(ReadOptions options) {
    Map<String, String> words = new LinkedHashMap<>();
    Format format = options.format();
    char mark = options.decimalMark();
    put(words, "format", format == null ? null : format.id());
    put(words, "detected", options.isDetected() ? true : null);
    put(words, "unweighted", options.unweighted() ? true : null);
    put(words, "absolute", options.absolute() ? true : null);
    put(words, "encoding", options.encoding());
    put(words, "delimiter", nameOf(options.delimiter()));
    put(words, "decimal", mark == 0 ? null : mark == '.' ? "point" : "comma");
    put(words, "sheet", options.sheet());
    put(words, "from", options.from());
    put(words, "to", options.to());
    put(words, "weight", options.weight());
    put(words, "header", options.header());
    return words;
  }

  private static void put(Map<String, String> words, String name, @Nullable Object value) {
    if (value != null) {
      words.put(name, value.toString());
    }
  }

  private static @Nullable String nameOf(char delimiter) {
    return switch (delimiter) {
      case 0 -> null;
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case ' ' -> "space";
      default -> String.valueOf(delimiter);
    };
  }

  private static Format formatNamed(String name) {
    Optional<Format> format = Format.named(name);
    if (format.isEmpty()) {
      String known =
          Arrays.stream(Format.values()).map(Format::id).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "there is no graph format '" + name + "'; the formats are " + known);
    }
    return format.get();
  }

  private static Charset encodingNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "there is no encoding '" + name + "'; try UTF-8, UTF-16 or windows-1252");
    }
  }

  private static char delimiterNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1 || name.charAt(0) > 127 || "\"\r\n".contains(name)) {
          throw new IllegalArgumentException(
              "--delimiter takes comma, semicolon, tab, space or one character, not '"
                  + name
                  + "'");
        }
        yield name.charAt(0);
      }
    };
  }

  private static char markNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw new IllegalArgumentException("--decimal takes point or comma, not '" + name + "'");
    };
  }
}
