package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.text.NameTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value in memory, with its place in the file. Reading into it again reuses its parts, so a
 * long list costs no allocation for each item.
 */
final class JsonValue {
  /** The fields in which libraries keep the attributes of a node or link. */
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "attrs", "value", "properties", "metadata", "dep_kinds");

  private static final char[] NO_TEXT = new char[0];

  private JsonToken token = JsonToken.VALUE_NULL;
  private char[] chars = NO_TEXT;
  private int length;
  private final List<JsonValue> children = new ArrayList<>();
  private int count;

  /** The name of its field; null for an item of a list. */
  @Nullable String key;

  /** Offsets are known only for a copy. This one includes the name of the field. */
  long memberStart;

  long start;
  long end;

  /** Reads the current value. If the JSON breaks off, all before that has been kept. */
  void read(JsonTokens json) throws IOException {
    JsonParser parser = json.parser;
    token = parser.currentToken();
    count = 0;
    length = 0;
    key = json.key();
    start = json.start();
    memberStart = key == null ? start : json.keyStart();
    if (token.isStructStart()) {
      for (boolean isObject = isObject(); json.next(isObject); ) {
        if (count == children.size()) {
          children.add(new JsonValue());
        }
        children.get(count++).read(json);
      }
    } else {
      int size = parser.getTextLength();
      chars = size > chars.length ? new char[size] : chars;
      System.arraycopy(parser.getTextCharacters(), parser.getTextOffset(), chars, 0, size);
      length = size;
    }
    end = json.end();
  }

  boolean is(JsonToken kind) {
    return token == kind;
  }

  boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  boolean isNumber() {
    return token.isNumeric();
  }

  boolean isName() {
    return token == JsonToken.VALUE_STRING || isNumber();
  }

  boolean isBoolean() {
    return token.isBoolean();
  }

  /** The text of a single value, and the opening bracket of a list or object. */
  String text() {
    return token.isStructStart() ? token.asString() : new String(chars, 0, length);
  }

  int intern(NameTable names) {
    return names.intern(chars, 0, length);
  }

  int textHash() {
    int hash = count;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + chars[i];
    }
    return hash;
  }

  int size() {
    return count;
  }

  JsonValue get(int index) {
    return children.get(index);
  }

  List<JsonValue> items() {
    return children.subList(0, count);
  }

  @Nullable JsonValue field(String name) {
    for (int i = count - 1; i >= 0; i--) {
      if (name.equals(children.get(i).key)) {
        return children.get(i);
      }
    }
    return null;
  }

  /** The first value that a path leads to, from this step of it on. */
  @Nullable JsonValue at(String[] path, int step) {
    if (step == path.length) {
      return this;
    } else if (!path[step].equals(JsonPaths.ANY)) {
      JsonValue next = field(path[step]);
      return next == null ? null : next.at(path, step + 1);
    }
    for (int i = 0; i < count; i++) {
      JsonValue found = children.get(i).at(path, step + 1);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Finds an attribute as the user names it: a field, a dotted path, or a field in a wrapper. */
  @Nullable JsonValue attribute(String name) {
    JsonValue found = field(name);
    if (found == null && name.indexOf('.') > 0) {
      found = at(name.split("\\.", -1), 0);
    }
    for (int i = 0; found == null && i < count; i++) {
      JsonValue child = children.get(i);
      if (child.count > 0 && (child.key == null || WRAPPERS.contains(child.key))) {
        found = child.attribute(name);
      }
    }
    return found;
  }

  /** The value as an attribute's text. A list gives a line for each item. */
  String asAttribute() {
    if (isList()) {
      return items().stream().map(JsonValue::asAttribute).collect(Collectors.joining("\n"));
    }
    return isObject() || is(JsonToken.VALUE_NULL) ? "" : text();
  }
}
