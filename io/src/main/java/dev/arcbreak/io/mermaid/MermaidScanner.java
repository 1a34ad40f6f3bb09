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
  /** What may follow a statement. */
  static final String END = "(?=[\\r\\n;]|%%|\\z)";

  static final String LINE = "[^\\r\\n]*+";
  static final Pattern ENDED = Pattern.compile("[ \\t]*+" + END);
  static final Pattern REST = Pattern.compile(LINE);
  private static final String IGNORED = "[\\x00-\\x20]++|%%\\{(?s:.*?)(?:}%%|\\z)|%%" + LINE;
  static final Pattern SPACE = Pattern.compile("(?:" + IGNORED + ")*+");
  private static final Pattern BETWEEN_STATEMENTS =
      Pattern.compile(
          "(?:;|acc(?:Title|Descr)[ \\t]*+(?::" + LINE + "|\\{[^}]*+})|" + IGNORED + ")*+");
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\\s.*?[\\r\\n][ \\t]*+---");
  private static final Pattern WORD = Pattern.compile("[^\\s;]*+");

  final String file;
  final int limit;
  private final Map<Pattern, Matcher> matchers = new HashMap<>();
  private Matcher matcher;
  int at;

  MermaidScanner(String file, int start, int limit) {
    this.file = file;
    this.limit = limit;
    matcher = WORD.matcher(file);
    at = start;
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
    accept(BETWEEN_STATEMENTS);
    return at < limit;
  }

  /** Passes the front matter, and reads the word that names the kind of diagram. */
  String kind() {
    accept(SPACE);
    accept(FRONT_MATTER);
    accept(SPACE);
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
