package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import java.util.regex.Pattern;

/** Changes lists and objects in a copy while keeping their commas right. */
final class JsonEdits {
  static final String CUT = "\"cut\": true";

  /** What leads from an item to the next, or from one of JSON Lines to the next. */
  private static final Pattern SEPARATOR = Pattern.compile("\\s*+(?:,\\s*+|(?![]}]))");

  private JsonEdits() {}

  static void remove(Patch patch, JsonValue item) {
    long next = patch.skip(SEPARATOR, item.end);
    boolean isLast = next == item.end;
    patch.change(
        item.memberStart,
        next,
        copy -> {
          while (isLast
              && !copy.isEmpty()
              && ", \t\r\n".indexOf(copy.charAt(copy.length() - 1)) >= 0) {
            copy.setLength(copy.length() - 1);
          }
        });
  }

  /** Adds to the list or object that ends at an offset. */
  static void append(Patch patch, long end, String item) {
    long at = patch.blanksBefore(end - 1);
    patch.change(
        at,
        at,
        copy ->
            copy.append("[{".indexOf(copy.charAt(copy.length() - 1)) < 0 ? ", " : "").append(item));
  }

  /** Gives a field of an object another value, or adds it. */
  static void set(Patch patch, JsonValue object, String name, Object json) {
    JsonValue old = object.field(name);
    if (old == null) {
      append(patch, object.end, quoted(name) + ": " + json);
    } else {
      patch.replace(old.start, old.end, json.toString());
    }
  }

  /** Tells whether an object has a flag from an earlier run, which this one must replace. */
  static boolean hasOldFlag(Patch patch, JsonValue object) throws InputException {
    JsonValue flag = object.field("cut");
    return flag != null && patch.edit.replacesFlags(flag.is(true) || flag.is(false));
  }

  static String quoted(String name) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
  }
}
