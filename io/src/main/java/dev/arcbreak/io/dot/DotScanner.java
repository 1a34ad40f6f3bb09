package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Splits DOT into tokens as Graphviz does. */
final class DotScanner {
  enum Token {
    ID,
    ARROW,
    DASHES,
    OPEN,
    CLOSE,
    OPEN_LIST,
    CLOSE_LIST,
    EQUALS,
    SEMICOLON,
    COMMA,
    COLON,
    STRICT,
    GRAPH,
    DIGRAPH,
    SUBGRAPH,
    NODE,
    EDGE,
    END
  }

  private static final Token[] KEYWORDS = {
    Token.STRICT, Token.GRAPH, Token.DIGRAPH, Token.SUBGRAPH, Token.NODE, Token.EDGE
  };

  final Cursor cursor;
  private final Text text;
  private final boolean keepsComments;
  private long end;

  /** Where each comment so far begins and ends, if they are kept. */
  final NavigableMap<Long, Long> comments = new TreeMap<>();

  Token token = Token.END;
  long start;
  long previousEnd;
  long line;

  /** Whether the current name was written in angle brackets. */
  boolean isHtml;

  DotScanner(Text text, boolean keepsComments) {
    this.text = text;
    this.keepsComments = keepsComments;
    cursor = new Cursor(text);
  }

  void advance() throws IOException {
    previousEnd = end;
    int b = skipIgnored();
    start = cursor.offset();
    line = cursor.line();
    cursor.beginToken();
    isHtml = b == '<';
    if (b == '"' || isHtml) {
      token = strings();
      return;
    }
    if (isLetter(b)) {
      token = word();
    } else if (isDigit(b) || b == '.' || b == '-') {
      token = numeralOrOperator();
    } else {
      cursor.take();
      token =
          switch (b) {
            case Cursor.END -> Token.END;
            case '{' -> Token.OPEN;
            case '}' -> Token.CLOSE;
            case '[' -> Token.OPEN_LIST;
            case ']' -> Token.CLOSE_LIST;
            case '=' -> Token.EQUALS;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case ':' -> Token.COLON;
            default -> throw stray(b);
          };
    }
    end = cursor.offset();
  }

  private int skipIgnored() throws IOException {
    int b = cursor.skipBlanks();
    for (; b == '#' || b == '/'; b = cursor.skipBlanks()) {
      line = cursor.line();
      long opening = cursor.offset();
      cursor.skip();
      if (b == '#' || cursor.peek() == '/') {
        cursor.skipLine();
      } else if (cursor.take() == '*') {
        int last = 0;
        for (int c = cursor.takeInside("comment", line);
            last != '*' || c != '/';
            c = cursor.takeInside("comment", line)) {
          last = c;
        }
      } else {
        throw stray('/');
      }
      if (keepsComments) {
        comments.put(opening, cursor.offset());
      }
    }
    return b;
  }

  private Token word() throws IOException {
    for (int b = cursor.peek(); isLetter(b) || isDigit(b); b = cursor.peek()) {
      cursor.append(b);
      cursor.skip();
    }
    for (Token keyword : KEYWORDS) {
      if (cursor.tokenIs(keyword.name())) {
        return keyword;
      }
    }
    return Token.ID;
  }

  private Token numeralOrOperator() throws IOException {
    int first = cursor.peek();
    if (first == '-') {
      cursor.skip();
      int second = cursor.peek();
      if (second == '>' || second == '-') {
        cursor.skip();
        return second == '>' ? Token.ARROW : Token.DASHES;
      }
      cursor.append('-');
    }
    boolean point = false;
    boolean digits = false;
    for (int b = cursor.peek(); isDigit(b) || (b == '.' && !point); b = cursor.peek()) {
      point |= b == '.';
      digits |= b != '.';
      cursor.append(b);
      cursor.skip();
    }
    if (!digits) {
      throw stray(first);
    }
    return Token.ID;
  }

  /** Reads a string and those that {@code +} joins to it. */
  private Token strings() throws IOException {
    long firstLine = line;
    while (true) {
      if (cursor.take() == '"') {
        quoted();
      } else {
        angled();
      }
      end = cursor.offset();
      if (skipIgnored() != '+') {
        line = firstLine;
        return Token.ID;
      }
      cursor.skip();
      int next = skipIgnored();
      if (next != '"' && next != '<') {
        throw error("expected a quoted string after '+'");
      }
    }
  }

  /** Only a quote and a line end are escaped. */
  private void quoted() throws IOException {
    for (int b = cursor.takeInside("string", line);
        b != '"';
        b = cursor.takeInside("string", line)) {
      int next = b == '\\' ? cursor.peek() : 0;
      if (next == '\n' || next == '\r') {
        if (cursor.take() == '\r' && cursor.peek() == '\n') {
          cursor.take();
        }
        continue;
      }
      if (next != '"') {
        cursor.append(b);
      }
      if (next == '"' || next == '\\') {
        cursor.append(cursor.take());
      }
    }
  }

  private void angled() throws IOException {
    for (int depth = 1; ; ) {
      int b = cursor.takeInside("HTML string", line);
      depth += b == '<' ? 1 : b == '>' ? -1 : 0;
      if (depth == 0) {
        return;
      }
      cursor.append(b);
    }
  }

  private static boolean isLetter(int b) {
    return ((b | 0x20) >= 'a' && (b | 0x20) <= 'z') || b == '_' || b >= 0x80;
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  private InputException stray(int b) {
    return error(
        "DOT allows "
            + InputException.quote(Character.toString(b))
            + " here only inside quotes; put quotes round the name or value");
  }

  InputException error(String cause) {
    return text.error(line, cause);
  }

  InputException expected(String what) {
    return error(
        token == Token.END
            ? "the file ends where " + what + " should follow; is it cut short?"
            : "expected "
                + what
                + (cursor.tokenLength() > 0
                    ? " but found " + InputException.quote(cursor.token())
                    : " here")
                + "; correct the DOT syntax");
  }
}
