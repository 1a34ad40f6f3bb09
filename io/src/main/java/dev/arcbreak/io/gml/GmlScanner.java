package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.Fields;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits GML into lists of keys, each followed by a value or by a further list in brackets. */
final class GmlScanner extends Cursor {
  /** Nearly all of a long file's keys are these, which then need no string of their own. */
  private static final String[] USUAL = "edge source target weight value node id label".split(" ");

  private static final boolean[] IN_WORD = kind(b -> b > ' ' && "[]\"".indexOf(b) < 0);

  /** Where the last key begins. */
  long keyStart;

  private long start;
  private int depth;

  GmlScanner(Text text) {
    super(text);
  }

  static Fields fields() {
    return new Fields(" %s %s ");
  }

  /**
   * Adds the single values of the open list, or of the file, up to the next list within it. Enters
   * that one and returns its key in lower case, or returns null at the end.
   */
  @Nullable String nextList(Fields fields) throws IOException {
    for (int first = next(); first != (depth == 0 ? END : ']'); first = next()) {
      keyStart = start;
      int usual = tokenAmong(USUAL);
      String key = usual < 0 ? token().toLowerCase(Locale.ROOT) : USUAL[usual];
      int value = key.isEmpty() || first == '"' ? first : next();
      if (usual < 0 && key.indexOf('\u00a0') >= 0) {
        throw error("a key holds a no-break space; replace it by an ordinary one");
      } else if (value == END) {
        throw error("the file ends inside a list; is it cut short?");
      } else if (value == ']' || keyStart == start) {
        throw error("expected a key and its value; is there a space in a string without quotes?");
      } else if (value == '[' && ++depth > MAX_DEPTH) {
        throw error("lists may be nested at most " + MAX_DEPTH + " deep");
      } else if (value == '[') {
        return key;
      }
      String token = value == '"' ? Entities.decode(token()) : token();
      fields.all.add(new Fields.Field(key, token, keyStart, start, offset()));
    }
    depth--;
    return null;
  }

  /** Reads the open list to its end, passing over inner lists. */
  Fields readFlat() throws IOException {
    Fields fields = fields();
    for (int own = depth; depth >= own; ) {
      nextList(depth == own ? fields : fields());
    }
    fields.end = start;
    return fields;
  }

  /** Passes a token, and returns its first byte. */
  private int next() throws IOException {
    int first = skipBlanks();
    for (; first == '#'; first = skipBlanks()) {
      skipLine();
    }
    start = offset();
    tokenLength = 0;
    if (first != END && IN_WORD[first]) {
      gather(IN_WORD);
    } else if (take() == '"') {
      long firstLine = line;
      for (int b; (b = takeInside("string", firstLine)) != '"'; ) {
        append(b);
      }
    }
    return first;
  }
}
