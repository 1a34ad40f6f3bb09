package dev.arcbreak.io.records;

import static java.util.stream.Collectors.joining;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value as programs print it or source code spells it: a word, a string, or brackets round other
 * values. No one language is meant, so commas are optional and a constructor counts for nothing.
 *
 * @param bracket the one that opens it; a colon for a key and its value; 0 for a word or a string
 * @param word the word, the string's content, or the constructor before the bracket
 */
record Literal(char bracket, String word, List<Literal> items, long line) {
  private static final int MAX_DEPTH = 20;
  static final String FAULT =
      "expected an arc like the others; is the print cut short? Write the arcs as CSV";

  boolean isWord() {
    return bracket == 0;
  }

  /** A word, or a tuple of words such as a point of a grid. */
  boolean isName() {
    return isWord() || (bracket == '(' && items.stream().allMatch(Literal::isWord));
  }

  /** The word, or a tuple as Python spells it. */
  String name() {
    return isWord() ? word : items.stream().map(Literal::name).collect(joining(", ", "(", ")"));
  }

  /** The key of each item; empty where one has none. */
  List<String> keys() {
    return items.stream().map(item -> item.bracket == ':' ? item.items.get(0).word : "").toList();
  }

  /** The value under the most telling of these keys, or null. */
  @Nullable Literal get(Vocabulary keys) {
    int place = keys.find(keys());
    return place < 0 ? null : items.get(place).items.get(1);
  }

  /** Parses the values of a file's content, or of its beginning, whose end closes all brackets. */
  static final class Parser {
    private final Text file;
    private final String text;
    private final boolean whole;
    private int at;
    private long line = 1;

    Parser(Text file, String text, boolean whole) {
      this.file = file;
      this.text = text;
      this.whole = whole;
    }

    /** Takes the values up to a closing bracket, or to the end for 0. */
    List<Literal> items(char closing, int depth) throws InputException {
      List<Literal> items = new ArrayList<>();
      while (skipGap(depth == 0 ? ",;." : ",;") != closing && (whole || at < text.length())) {
        Literal item = value(depth);
        if (skipGap("") == ':' || peek() == '=') {
          at += text.startsWith("=>", at) ? 2 : 1;
          skipGap("");
          item = new Literal(':', "", List.of(item, value(depth)), item.line);
        }
        items.add(item);
      }
      at++;
      return items;
    }

    private Literal value(int depth) throws InputException {
      long first = line;
      int start = at;
      while (peek() > ' ' && "()[]{},;:='\"".indexOf(peek()) < 0) {
        at++;
      }
      String word = text.substring(start, at);
      char mark = peek();
      if (depth < MAX_DEPTH && (mark == '(' || (word.isEmpty() && (mark == '[' || mark == '{')))) {
        at = word.equals("defaultdict") ? Math.max(at, text.indexOf(',', at)) + 1 : at + 1;
        List<Literal> items = items(")]}".charAt("([{".indexOf(mark)), depth + 1);
        // A constructor round one value only converts it, as in np.int64(1) or EdgeView([...]).
        boolean converts =
            items.size() == 1
                && !word.isEmpty()
                && (word.startsWith("np.") || !items.get(0).isWord());
        return converts ? items.get(0) : new Literal(mark, word, items, first);
      } else if (word.isEmpty() && (mark == '"' || mark == '\'')) {
        StringBuilder content = new StringBuilder();
        at = Math.min(Quotes.read(text, at, content) + 1, text.length());
        word = content.toString();
      }
      // A word before a string is a tag, as in PGN, and no pair.
      boolean tag = mark == ' ' && text.startsWith(" \"", at);
      if ((at == start && (whole || at < text.length())) || tag || word.contains("\n")) {
        throw file.error(line, FAULT);
      }
      return new Literal('\0', word, List.of(), first);
    }

    private char peek() {
      return at < text.length() ? text.charAt(at) : '\0';
    }

    /**
     * Passes blanks, these marks, the dashes of a YAML list and remarks, and shows what is next.
     */
    private char skipGap(String marks) {
      for (boolean remark = false; at < text.length(); at++) {
        char c = peek();
        char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        remark =
            c != '\n'
                && (remark
                    || ((c == '#' || c == '%') && next <= ' ')
                    || (c == '/' && next == '/')
                    || c == '`');
        if (!remark && c > ' ' && marks.indexOf(c) < 0 && !(c == '-' && next == ' ')) {
          break;
        }
        line += c == '\n' ? 1 : 0;
      }
      return peek();
    }
  }
}
