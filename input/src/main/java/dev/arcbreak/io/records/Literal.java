package dev.arcbreak.io.records;

import dev.arcbreak.io.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value as programs print it or source code spells it: a word, a string, or brackets round other
 * values. No one language is meant, so commas are optional and a constructor's name is dropped.
 *
 * @param bracket the one that opens it, or 0 for a word or a string
 * @param key what stands before its {@code :} or {@code =}
 * @param text the word, the string's content, or a tuple as Python spells it
 */
record Literal(char bracket, @Nullable Literal key, String text, List<Literal> items, long line) {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int MAX_DEPTH = 20;
  private static final Pattern NUMPY_SCALAR = Pattern.compile("(np|numpy)\\.(u?int|float|str).*");

  boolean isWord() {
    return bracket == 0;
  }

  boolean isDictionary() {
    return bracket == '{' && items.stream().allMatch(item -> item.key != null);
  }

  /** A word, or a tuple of words such as a point of a grid. */
  boolean isName() {
    return isWord() || (bracket == '(' && items.stream().allMatch(Literal::isWord));
  }

  /** Parses a text's values one by one. */
  static final class Parser {
    private final String text;
    private int at;
    private long line = 1;
    private String constructor = "";

    Parser(String text) {
      this.text = text;
    }

    long line() {
      return line;
    }

    /** The word before the last value's bracket, such as the predicate of a Prolog fact. */
    String constructor() {
      return constructor;
    }

    /** Tells whether all of the text has been taken. */
    boolean isAtEnd() {
      skipGap(",;.");
      return at == text.length();
    }

    /** Returns null at a fault. Brackets that the text's end leaves open are one only if whole. */
    @Nullable Literal next(boolean whole) {
      return keyed(0, whole);
    }

    private @Nullable Literal keyed(int depth, boolean whole) {
      Literal first = value(depth, whole);
      skipGap("");
      if (first == null || (peek() != ':' && peek() != '=')) {
        return first;
      }
      at++;
      at += peek() == '>' ? 1 : 0;
      skipGap("");
      Literal value = !whole && at == text.length() ? first : value(depth, whole);
      return value == null
          ? null
          : new Literal(value.bracket, first, value.text, value.items, first.line);
    }

    private @Nullable Literal value(int depth, boolean whole) {
      long first = line;
      if (peek() == '"' || peek() == '\'') {
        return string(whole);
      }
      int start = at;
      while (peek() > ' ' && "()[]{},;:='\"".indexOf(peek()) < 0) {
        at++;
      }
      String word = text.substring(start, at);
      int kind = OPENING.indexOf(peek());
      if (kind < 0 || (kind > 0 && !word.isEmpty())) {
        // A word before a string is a tag, as in PGN, and no pair.
        return word.isEmpty() || kind > 0 || text.startsWith(" \"", at)
            ? null
            : new Literal('\0', null, word, List.of(), first);
      }
      constructor = depth == 0 ? word : constructor;
      at = word.equals("defaultdict") ? Math.max(at, text.indexOf(',', at)) + 1 : at + 1;
      List<Literal> items = new ArrayList<>();
      for (skipGap(",;"); peek() != CLOSING.charAt(kind); skipGap(",;")) {
        if (at == text.length() && !whole) {
          return new Literal(OPENING.charAt(kind), null, "", items, first);
        }
        Literal item = depth == MAX_DEPTH ? null : keyed(depth + 1, whole);
        if (item == null) {
          return null;
        }
        items.add(item);
      }
      at++;
      if (!word.isEmpty()
          && items.size() == 1
          && (!items.get(0).isWord() || NUMPY_SCALAR.matcher(word).matches())) {
        return items.get(0);
      }
      String spelt = "(" + String.join(", ", items.stream().map(Literal::text).toList()) + ")";
      return new Literal(OPENING.charAt(kind), null, kind == 0 ? spelt : "", items, first);
    }

    private @Nullable Literal string(boolean whole) {
      StringBuilder content = new StringBuilder();
      int closing = Quotes.read(text, at, content);
      at = Math.min(closing + 1, text.length());
      boolean open = (whole && closing == text.length()) || content.indexOf("\n") >= 0;
      return open ? null : new Literal('\0', null, content.toString(), List.of(), line);
    }

    private char peek() {
      return at < text.length() ? text.charAt(at) : '\0';
    }

    /** Passes over blanks, these marks, the dashes of a YAML list, and remarks. */
    private void skipGap(String marks) {
      for (boolean remark = false; at < text.length(); at++) {
        char c = peek();
        char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        remark =
            c != '\n'
                && (remark || ((c == '#' || c == '%') && next <= ' ') || (c == '/' && next == '/'));
        if (!remark && c > ' ' && marks.indexOf(c) < 0 && !(c == '-' && next == ' ')) {
          return;
        }
        line += c == '\n' ? 1 : 0;
      }
    }
  }
}
