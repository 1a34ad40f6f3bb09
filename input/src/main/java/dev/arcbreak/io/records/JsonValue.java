package dev.arcbreak.io.records;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.text.NameTable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value in memory, with its place in the file. Reading into it again reuses its parts, so a
 * long list costs no allocation for each item.
 */
public final class JsonValue {
  /** The step of a path that stands for any item or field. */
  public static final String ANY = "*";

  /** The fields in which libraries keep the attributes of a node or link. */
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "attrs", "value", "properties", "metadata", "dep_kinds");

  private static final char[] NO_TEXT = {};
  private static final JsonValue[] NO_ITEMS = {};

  /** The name of its field; null for an item of a list. */
  public @Nullable String key;

  /** Offsets are known only for a copy. This one includes the name of the field. */
  public long memberStart;

  public long start;
  public long end;

  JsonToken token = JsonToken.VALUE_NULL;
  char[] chars = NO_TEXT;
  int length;
  JsonValue[] items = NO_ITEMS;
  int size;

  /** A bit for each field's hash, which settles most searches for an absent one. */
  long keyBits;

  public boolean isNull() {
    return token == JsonToken.VALUE_NULL;
  }

  public boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  public boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  public boolean isNested() {
    return token.isStructStart();
  }

  public boolean isNumber() {
    return token.isNumeric();
  }

  public boolean isWhole() {
    return token == JsonToken.VALUE_NUMBER_INT;
  }

  public boolean isName() {
    return token == JsonToken.VALUE_STRING || isNumber();
  }

  public boolean is(boolean flag) {
    return token == (flag ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE);
  }

  /** The text of a single value, and the opening bracket of a list or object. */
  public String text() {
    return isNested() ? token.asString() : new String(chars, 0, length);
  }

  public int intern(NameTable names) {
    return names.intern(chars, 0, length);
  }

  /** Continues a hash with the text. */
  public long hash(long before) {
    long hash = before * 1_000_003 + size;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + chars[i];
    }
    return hash;
  }

  public int size() {
    return size;
  }

  public JsonValue get(int index) {
    return items[index];
  }

  public List<JsonValue> items() {
    return Arrays.asList(items).subList(0, size);
  }

  public List<String> keys() {
    return items().stream().map(field -> String.valueOf(field.key)).toList();
  }

  public @Nullable JsonValue field(String name) {
    for (int i = (keyBits & 1L << name.hashCode()) == 0 ? 0 : size; i > 0; i--) {
      if (name.equals(items[i - 1].key)) {
        return items[i - 1];
      }
    }
    return null;
  }

  /** The items of a field, which may be absent. */
  public List<JsonValue> itemsOf(String name) {
    JsonValue field = field(name);
    return field == null ? List.of() : field.items();
  }

  /** The first value that a path leads to, from this step of it on. */
  public @Nullable JsonValue at(String[] path, int step) {
    if (step == path.length) {
      return this;
    } else if (!path[step].equals(ANY)) {
      JsonValue field = field(path[step]);
      return field == null ? null : field.at(path, step + 1);
    }
    JsonValue found = null;
    for (int i = 0; found == null && i < size; i++) {
      found = items[i].at(path, step + 1);
    }
    return found;
  }

  /** Finds an attribute as the user names it: a field, a dotted path, or a field in a wrapper. */
  public @Nullable JsonValue attribute(String name) {
    JsonValue found = field(name);
    found = found == null && name.indexOf('.') > 0 ? at(name.split("\\.", -1), 0) : found;
    for (int i = 0; found == null && i < size; i++) {
      JsonValue item = items[i];
      if (item.size > 0 && (item.key == null || WRAPPERS.contains(item.key))) {
        found = item.attribute(name);
      }
    }
    return found;
  }

  /** The value as an attribute's text. A list gives a line for each item. */
  public String asAttribute() {
    if (isList()) {
      return items().stream().map(JsonValue::asAttribute).collect(Collectors.joining("\n"));
    }
    return isObject() || isNull() ? "" : text();
  }

  public @Nullable String textOf(String attribute) {
    JsonValue found = attribute(attribute);
    return found == null ? null : found.asAttribute();
  }
}
