package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in one diagram. The file is held with a character for each byte, so offsets are bytes.
 */
final class MermaidScanner {
  static final String LINE = "[^\\r\\n]*+";

  /** What may follow a statement. */
  static final String END = "(?=[\\r\\n;]|%%|\\z)";

  static final Pattern REST = Pattern.compile(LINE);
  private static final Pattern COMMENT = Pattern.compile("%%\\{(?s:.*?)(?:}%%|\\z)|%%" + LINE);
  private static final Pattern NO_STATEMENT =
      Pattern.compile(";|acc(?:Title|Descr)[ \\t]*+(?::" + LINE + "|\\{[^}]*+})");
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\\s.*?[\\r\\n][ \\t]*+---");
  private static final Pattern WORD = Pattern.compile("[^\\s;]*+");

  final String file;
  final int start;
  final int limit;
  private final Map<Pattern, Matcher> matchers = new HashMap<>();
  private Matcher matcher;
  int at;

  MermaidScanner(String file, int start, int limit) {
    this.file = file;
    this.start = start;
    this.limit = limit;
    matcher = WORD.matcher(file);
    at = start;
  }

  /** Tells whether one of these characters is next, which costs far less than trying a pattern. */
  boolean isAt(String characters) {
    return at < limit && characters.indexOf(file.charAt(at)) >= 0;
  }

  /** Passes blanks, and tells whether the statement ends after them. */
  boolean skipBlanks() {
    while (isAt(" \t")) {
      at++;
    }
    return at == limit || isAt("\r\n;") || file.startsWith("%%", at);
  }

  /** Passes line ends, comments and directives too. */
  void skipSpace() {
    do {
      while (at < limit && file.charAt(at) <= ' ') {
        at++;
      }
    } while (isAt("%") && accept(COMMENT));
  }

  boolean sees(Pattern pattern) {
    matcher = matchers.computeIfAbsent(pattern, unused -> pattern.matcher(file));
    return matcher.region(at, limit).lookingAt();
  }

  /** Passes what matches here, if anything does. */
  boolean accept(Pattern pattern) {
    boolean found = sees(pattern);
    at = found ? matcher.end() : at;
    return found;
  }

  boolean accept(String characters) {
    boolean found = isAt(characters);
    at += found ? 1 : 0;
    return found;
  }

  /** A part of the last match; empty if it took no part. */
  String group(String name) {
    int start = matcher.start(name);
    return start < 0 ? "" : text(start, matcher.end(name));
  }

  /** Passes what matches here, and returns it. */
  String take(Pattern pattern) {
    int start = at;
    accept(pattern);
    return text(start, at);
  }

  /** Moves to the next statement; false at the diagram's end. */
  boolean nextStatement() {
    do {
      skipSpace();
    } while (isAt(";a") && accept(NO_STATEMENT));
    return at < limit;
  }

  /** Passes the front matter, and reads the word that names the kind of diagram. */
  String kind() {
    skipSpace();
    accept(FRONT_MATTER);
    skipSpace();
    return take(WORD);
  }

  String text(int start, int end) {
    return new String(file.substring(start, end).getBytes(ISO_8859_1), UTF_8);
  }

  /** Counts from the top, so it is only for messages. */
  long lineOf(int offset) {
    return (file.substring(0, offset) + ".").lines().count();
  }
}
