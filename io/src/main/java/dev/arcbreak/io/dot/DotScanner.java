package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Splits DOT into tokens as Graphviz does. The kind of a punctuation mark is that mark. */
final class DotScanner extends Cursor {
  static final int STRICT = 0;
  static final int GRAPH = 1;
  static final int DIGRAPH = 2;
  static final int SUBGRAPH = 3;
  static final int NODE = 4;
  static final int EDGE = 5;
  static final int NAME = 6;
  static final int ARROW = 7;
  static final int DASHES = 8;

  private static final String[] KEYWORDS = "strict graph digraph subgraph node edge".split(" ");
  private static final boolean[] DIGIT = kind(Character::isDigit);
  private static final boolean[] IN_WORD =
      kind(b -> b >= 0x80 || b == '_' || Character.isLetterOrDigit(b));
  private static final boolean[] PLAIN = kind(b -> b >= ' ' && b != '"' && b != '\\');

  /** Where each comment so far begins and ends, for a copy. */
  final NavigableMap<Long, Long> comments = new TreeMap<>();

  int kind;
  long start;
  long end;
  long previousEnd;

  /** Whether the current name was written in angle brackets. */
  boolean isHtml;

  private final boolean keepsComments;
  private long tokenLine;

  DotScanner(Collector into) {
    super(into.text);
    keepsComments = into.patch != null;
  }

  void advance() throws IOException {
    int first = following();
    previousEnd = end;
    start = offset();
    tokenLine = line;
    tokenLength = 0;
    isHtml = first == '<';
    if (first == '"' || isHtml) {
      strings();
      return;
    } else if (first == '-' || first == '.' || (first >= '0' && first <= '9')) {
      kind = numeralOrArrow(first);
    } else if (first != END && IN_WORD[first]) {
      gather(IN_WORD);
      int keyword = tokenAmong(KEYWORDS);
      kind = keyword < 0 ? NAME : keyword;
    } else if (first == END || "{}[]=;,:".indexOf(first) >= 0) {
      kind = take();
    } else {
      throw stray(first);
    }
    end = offset();
  }

  /** Passes blanks and comments, and shows the first byte of the next token. */
  int following() throws IOException {
    int b = skipBlanks();
    for (; b == '#' || b == '/'; b = skipBlanks()) {
      skipComment();
    }
    return b;
  }

  private void skipComment() throws IOException {
    long opening = offset();
    long firstLine = line;
    if (take() == '#' || peek() == '/') {
      skipLine();
    } else if (take() == '*') {
      for (int last = 0, b; (b = takeInside("comment", firstLine)) != '/' || last != '*'; ) {
        last = b;
      }
    } else {
      tokenLine = firstLine;
      throw stray('/');
    }
    if (keepsComments) {
      comments.put(opening, offset());
    }
  }

  private int numeralOrArrow(int first) throws IOException {
    append(take());
    if (first == '-' && (peek() == '>' || peek() == '-')) {
      tokenLength = 0;
      return take() == '>' ? ARROW : DASHES;
    } else if (gather(DIGIT) == '.' && first != '.') {
      append(take());
      gather(DIGIT);
    }
    if (first < '0' && "-.".contains(token())) {
      throw stray(first);
    }
    return NAME;
  }

  /** Reads a string and those that {@code +} joins to it. */
  private void strings() throws IOException {
    kind = NAME;
    do {
      int opening = following();
      if (opening != '"' && opening != '<') {
        throw error("expected a quoted string after '+'");
      } else if (take() == '"') {
        quoted(line);
      } else {
        angled(line);
      }
      end = offset();
    } while (following() == '+' && take() == '+');
  }

  /** Only a quote and a line end are escaped. */
  private void quoted(long firstLine) throws IOException {
    gather(PLAIN);
    for (int b; (b = takeInside("string", firstLine)) != '"'; gather(PLAIN)) {
      int next = b == '\\' ? peek() : 0;
      if (next != '"' && next != '\n' && next != '\r') {
        append(b);
      }
      if (next == '"' || next == '\\') {
        append(take());
      } else if ((next == '\n' || next == '\r') && take() == '\r' && peek() == '\n') {
        take();
      }
    }
  }

  private void angled(long firstLine) throws IOException {
    for (int depth = 1, b; (b = takeInside("HTML string", firstLine)) != '>' || --depth > 0; ) {
      depth += b == '<' ? 1 : 0;
      append(b);
    }
  }

  /** The line on which the current token begins. */
  @Override
  public long line() {
    return tokenLine;
  }

  boolean accept(int wanted) throws IOException {
    boolean found = kind == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(int wanted, String what) throws IOException {
    if (!accept(wanted)) {
      throw expected(what);
    }
  }

  String name(String what) throws IOException {
    String name = token();
    expect(NAME, what);
    return name;
  }

  InputException expected(String what) {
    String found = tokenLength > 0 ? " but found " + InputException.quote(token()) : " here";
    return error(
        kind == END
            ? "the file ends where " + what + " should follow; is it cut short?"
            : "expected " + what + found + "; correct the DOT syntax");
  }

  private InputException stray(int b) {
    String cause = "DOT allows {} here only inside quotes; put quotes round the name or value";
    return text.error(line(), cause, Character.toString(b));
  }
}
