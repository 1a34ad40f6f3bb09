package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Text;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of the attributes that the caller asked for, for each arc or for each vertex. */
final class Attributes {
  private final Map<String, Values> byName = new LinkedHashMap<>();

  Attributes(List<String> wanted) {
    for (String name : wanted) {
      byName.put(name, new Values());
    }
  }

  boolean wants(String name) {
    return !byName.isEmpty() && byName.containsKey(name);
  }

  void put(int id, String name, String value) {
    Values values = byName.get(name);
    if (values != null) {
      values.put(id, value);
    }
  }

  void putAll(int id, Function<String, @Nullable String> valueOf) {
    if (!byName.isEmpty()) {
      for (String name : byName.keySet()) {
        String value = valueOf.apply(name);
        if (value != null) {
          put(id, name, value);
        }
      }
    }
  }

  /** Returns a list of this length for each name, or fails if nothing has a required one. */
  Map<String, List<String>> finish(int count, List<String> required, String owner, Text text)
      throws InputException {
    for (Map.Entry<String, Values> attribute : byName.entrySet()) {
      if (count > 0
          && attribute.getValue().codes.length == 0
          && required.contains(attribute.getKey())) {
        throw text.error(
            0, "no " + owner + " has the attribute " + InputException.quote(attribute.getKey()));
      }
      attribute.getValue().size = count;
    }
    return Map.copyOf(byName);
  }

  /** Holds each different value once, since most attributes have few. */
  private static final class Values extends AbstractList<String> implements RandomAccess {
    private final NameTable distinct = new NameTable();

    /** A value's id plus one; 0 where there is none. */
    private int[] codes = new int[0];

    private int size;

    void put(int id, String value) {
      if (id >= codes.length) {
        codes = Arrays.copyOf(codes, id + (id >> 1) + 16);
      }
      codes[id] = distinct.intern(value) + 1;
    }

    @Override
    public String get(int id) {
      boolean has = Objects.checkIndex(id, size) < codes.length && codes[id] > 0;
      return has ? distinct.get(codes[id] - 1) : "";
    }

    @Override
    public int size() {
      return size;
    }
  }
}
