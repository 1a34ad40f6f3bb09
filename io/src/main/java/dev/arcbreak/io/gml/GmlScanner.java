package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits GML into lists of keys, each followed by a value or by a further list in brackets. */
final class GmlScanner {
  /** A key with a single value, and where they stand. */
  record Field(String key, String value, long start, long valueStart, long end) {}

  /** Nearly all of a long file's keys are these, which then need no string of their own. */
  private static final String[] USUAL_KEYS = {
    "edge", "source", "target", "node", "id", "label", "weight", "value"
  };

  final Cursor cursor;
  private final Text text;
  private long start;

  /** Where the last key begins. */
  long keyStart;

  private int depth;

  GmlScanner(Text text) {
    this.text = text;
    cursor = new Cursor(text);
  }

  /**
   * Adds the single values of the open list, or of the file, up to the next list within it. Enters
   * that one and returns its key in lower case, or returns null at the end.
   */
  @Nullable String nextList(List<Field> fields) throws IOException {
    for (int first = next(); first != (depth == 0 ? Cursor.END : ']'); first = next()) {
      keyStart = start;
      String key = key();
      int value = key.isEmpty() || first == '"' ? first : next();
      if (value == Cursor.END) {
        throw error("the file ends inside a list; is it cut short?");
      } else if (value == ']' || keyStart == start) {
        throw error("expected a key and its value; is there a space in a string without quotes?");
      } else if (value == '[') {
        if (++depth > Cursor.MAX_DEPTH) {
          throw error("lists may be nested at most " + Cursor.MAX_DEPTH + " deep");
        }
        return key;
      }
      fields.add(new Field(key, cursor.token(), keyStart, start, cursor.offset()));
    }
    depth--;
    return null;
  }

  /** Reads the open list to its end, passing over inner lists. */
  List<Field> readFlat() throws IOException {
    List<Field> fields = new ArrayList<>();
    for (int own = depth; depth >= own; ) {
      nextList(depth == own ? fields : new ArrayList<>());
    }
    return fields;
  }

  private String key() throws InputException {
    for (String key : USUAL_KEYS) {
      if (cursor.tokenIs(key)) {
        return key;
      }
    }
    if (cursor.token().indexOf('\u00a0') >= 0) {
      throw error("a key holds a no-break space; replace it by an ordinary one");
    }
    return cursor.token().toLowerCase(Locale.ROOT);
  }

  /** Passes a token, and returns its first byte. */
  private int next() throws IOException {
    while (cursor.skipBlanks() == '#') {
      cursor.skipLine();
    }
    start = cursor.offset();
    long line = cursor.line();
    cursor.beginToken();
    int first = cursor.take();
    if (first == '"') {
      for (int b; (b = cursor.takeInside("string", line)) != '"'; ) {
        cursor.append(b);
      }
    } else if (isInWord(first)) {
      cursor.append(first);
      for (int b = cursor.peek(); isInWord(b); b = cursor.peek()) {
        cursor.append(b);
        cursor.skip();
      }
    }
    return first;
  }

  private static boolean isInWord(int b) {
    return b > ' ' && b != '[' && b != ']' && b != '"';
  }

  InputException error(String cause) {
    return text.error(cursor.line(), cause);
  }
}
