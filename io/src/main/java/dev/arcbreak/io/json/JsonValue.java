package dev.arcbreak.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonLimits;
import dev.arcbreak.io.text.NameTable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
  private static final JsonValue[] NO_CHILDREN = new JsonValue[0];

  private JsonToken token = JsonToken.VALUE_NULL;
  private char[] chars = NO_TEXT;
  private int length;
  private JsonValue[] children = NO_CHILDREN;
  private int count;

  /** A bit for each field's hash, which settles most searches for an absent one. */
  private long keyBits;

  /** The name of its field; null for an item of a list. */
  @Nullable String key;

  /** Offsets are known only for a copy. This one includes the name of the field. */
  long memberStart;

  long start;
  long end;

  /** As much of a text's first value as there is. */
  static JsonValue ofHead(String head) throws IOException {
    JsonValue value = new JsonValue();
    // As bytes, so that the hot loop only ever sees one class of parser.
    try (JsonParser parser = JsonLimits.factory().createParser(head.getBytes(UTF_8))) {
      if (parser.nextToken() != null) {
        value.read(new JsonTokens(parser, false));
      }
    } catch (JsonProcessingException endOfHead) {
      // The walk over the whole file reports a real fault, with its line.
    }
    return value;
  }

  /** Reads the current value. If the JSON breaks off, all before that has been kept. */
  void read(JsonTokens json) throws IOException {
    begin(json);
    if (token.isStructStart()) {
      readItems(json);
    }
  }

  private void begin(JsonTokens json) throws IOException {
    JsonParser parser = json.parser;
    token = parser.currentToken();
    count = 0;
    length = 0;
    keyBits = 0;
    key = json.key();
    start = json.start();
    memberStart = key == null ? start : json.keyStart();
    if (!token.isStructStart()) {
      char[] text = parser.getTextCharacters();
      int size = parser.getTextLength();
      chars = size > chars.length ? new char[size] : chars;
      System.arraycopy(text, parser.getTextOffset(), chars, 0, size);
      length = size;
      end = json.end();
    }
  }

  /** Recurses as deep as the parser's limit allows. */
  private void readItems(JsonTokens json) throws IOException {
    for (boolean isObject = isObject(); json.next(isObject); ) {
      if (count == children.length) {
        grow();
      }
      JsonValue child = children[count++];
      child.begin(json);
      keyBits |= 1L << Objects.hashCode(child.key);
      if (child.token.isStructStart()) {
        child.readItems(json);
      }
    }
    end = json.end();
  }

  private void grow() {
    children = Arrays.copyOf(children, count + (count >> 1) + 2);
    for (int i = count; i < children.length; i++) {
      children[i] = new JsonValue();
    }
  }

  boolean is(JsonToken kind) {
    return token == kind;
  }

  boolean isNull() {
    return token == JsonToken.VALUE_NULL;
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
    return children[index];
  }

  List<JsonValue> items() {
    return Arrays.asList(children).subList(0, count);
  }

  @Nullable JsonValue field(String name) {
    if ((keyBits & 1L << name.hashCode()) == 0) {
      return null;
    }
    for (int i = count - 1; i >= 0; i--) {
      if (name.equals(children[i].key)) {
        return children[i];
      }
    }
    return null;
  }

  /** The first value that a path leads to, from this step of it on. */
  @Nullable JsonValue at(String[] path, int step) {
    if (step == path.length) {
      return this;
    }
    if (!path[step].equals(JsonPaths.ANY)) {
      JsonValue field = field(path[step]);
      return field == null ? null : field.at(path, step + 1);
    }
    JsonValue found = null;
    for (int i = 0; found == null && i < count; i++) {
      found = children[i].at(path, step + 1);
    }
    return found;
  }

  /** Finds an attribute as the user names it: a field, a dotted path, or a field in a wrapper. */
  @Nullable JsonValue attribute(String name) {
    JsonValue found = field(name);
    found = found == null && name.indexOf('.') > 0 ? at(name.split("\\.", -1), 0) : found;
    for (int i = 0; found == null && i < count; i++) {
      JsonValue child = children[i];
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
    return isObject() || isNull() ? "" : text();
  }

  @Nullable String textOf(String attribute) {
    JsonValue found = attribute(attribute);
    return found == null ? null : found.asAttribute();
  }

  /** Gives a field of this object another value in a copy, or adds it. */
  void set(String name, String json, Patch patch) {
    JsonValue old = field(name);
    if (old != null) {
      patch.replace(old.start, old.end, json);
    } else {
      patch.insert(
          patch.blanksBefore(end - 1), (count == 0 ? "\"" : ", \"") + name + "\": " + json);
    }
  }
}
