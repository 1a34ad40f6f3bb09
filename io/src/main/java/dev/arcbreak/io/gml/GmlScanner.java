package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits GML into lists of keys, each followed by a value or by a further list in brackets. */
final class GmlScanner {
  /** A key with a single value, and where they stand. */
  record Field(String key, String value, long start, long valueStart, long end) {}

  /** Takes a key whose value is a list, just inside the bracket; false leaves the list unread. */
  interface Lists {
    boolean read(String key, long start) throws IOException;
  }

  /** Nearly all of a long file's keys are these, which then need no string of their own. */
  private static final String[] USUAL_KEYS = {
    "edge", "source", "target", "node", "id", "label", "weight", "value"
  };

  final Cursor cursor;
  private final Text text;
  private long start;
  private int depth;

  GmlScanner(Text text) {
    this.text = text;
    cursor = new Cursor(text);
  }

  /**
   * Reads the open list, or the whole file, to its end, and adds its single values, with their keys
   * in lower case. It recurses to a limited depth.
   */
  List<Field> read(List<Field> fields, Lists lists) throws IOException {
    if (depth++ > Cursor.MAX_DEPTH) {
      throw error("lists may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
    for (int first = next(); first != (depth == 1 ? Cursor.END : ']'); first = next()) {
      long keyStart = start;
      String key = key();
      int value = key.isEmpty() || first == '"' ? first : next();
      if (value == Cursor.END) {
        throw error("the file ends inside a list; is it cut short?");

      } else if (value == ']' || keyStart == start) {
        throw error("expected a key and its value; is there a space in a string without quotes?");
      } else if (value != '[') {
        fields.add(new Field(key, cursor.token(), keyStart, start, cursor.offset()));
      } else if (!lists.read(key, keyStart)) {
        readFlat();
      }
    }
    depth--;
    return fields;
  }

  /** The same, passing over inner lists. */
  List<Field> readFlat() throws IOException {
    return read(new ArrayList<>(), (key, at) -> false);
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
