package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A place in one diagram. The file is held with a character for each byte, so offsets are bytes.
 */
final class MermaidScanner {
  static final char END = 0;

  private final String file;
  private final int limit;
  int at;

  MermaidScanner(String file, int start, int limit) {
    this.file = file;
    this.limit = limit;
    at = start;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < limit ? file.charAt(at + ahead) : END;
  }

  boolean sees(String text) {
    return at + text.length() <= limit && file.startsWith(text, at);
  }

  boolean accept(String text) {
    boolean found = sees(text);
    at += found ? text.length() : 0;
    return found;
  }

  /** Passes a run of this character, and returns its length. */
  int run(char c) {
    int start = at;
    while (peek() == c) {
      at++;
    }
    return at - start;
  }

  /** Moves to the next place of this text, or returns false and stays. */
  boolean find(String text) {
    int found = file.indexOf(text, at);
    boolean inside = found >= 0 && found + text.length() <= limit;
    at = inside ? found : at;
    return inside;
  }

  /** Pasted diagrams often have no-break spaces. */
  boolean isBlank() {
    return peek() == ' ' || peek() == '\t' || sees("\302\240");
  }

  void skipBlanks() {
    while (isBlank()) {
      at += peek() > ' ' ? 2 : 1;
    }
  }

  boolean endsLine() {
    return peek() == '\n' || peek() == '\r' || peek() == END;
  }

  boolean endsStatement() {
    return endsLine() || peek() == ';' || sees("%%");
  }

  /** Moves to the end of the line, and returns what it passed. */
  String restOfLine() {
    int start = at;
    while (!endsLine()) {
      at++;
    }
    return text(start, at).strip();
  }

  /** Passes blanks, line ends, comments and directives; false at the diagram's end. */
  boolean skipSpace() {
    for (skipBlanks(); at < limit; skipBlanks()) {
      if (peek() <= ' ') {
        at++;
      } else if (sees("%%{")) {
        at = find("}%%") ? at + "}%%".length() : limit;
      } else if (sees("%%")) {
        restOfLine();
      } else {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next statement; false at the diagram's end. */
  boolean nextStatement() {
    while (skipSpace() && peek() == ';') {
      at++;
    }
    return at < limit;
  }

  /** Reads up to a blank or any of these characters. */
  String word(String stops) {
    int start = at;
    while (!endsLine() && !isBlank() && stops.indexOf(peek()) < 0) {
      at++;
    }
    return text(start, at);
  }

  /** Passes the front matter, and reads the word that names the kind of diagram. */
  String kind() {
    skipSpace();
    if (accept("---") && find("---")) {
      restOfLine();
      skipSpace();
    }
    return word(";");
  }

  /** Passes {@code accTitle} or {@code accDescr}, which all diagrams may have. */
  boolean skipDescription() {
    int start = at;
    if (accept("accTitle") || accept("accDescr")) {
      skipBlanks();
      if (peek() == ':') {
        restOfLine();
        return true;
      } else if (peek() == '{' && find("}")) {
        return accept("}");
      }
    }
    at = start;
    return false;
  }

  String text(int start, int end) {
    return new String(file.substring(start, end).getBytes(ISO_8859_1), UTF_8);
  }

  /** Counts from the top, so it is only for messages. */
  long lineOf(int offset) {
    return (file.substring(0, offset) + ".").lines().count();
  }
}
