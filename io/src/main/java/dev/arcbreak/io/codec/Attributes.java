package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of the attributes that the caller asked for, for each arc or for each vertex. */
public final class Attributes {
  private final Map<String, List<String>> byName = new LinkedHashMap<>();

  /** Each different value is held once, since most attributes have few. */
  private final Map<String, String> distinct = new HashMap<>();

  Attributes(List<String> wanted) {
    wanted.forEach(name -> byName.put(name, new ArrayList<>()));
  }

  /** Keeps the value if it is wanted. An arc need not have been added yet. */
  public void put(int id, String name, @Nullable String value) {
    List<String> values = byName.get(name);
    if (values != null && value != null) {
      pad(values, id + 1).set(id, distinct.computeIfAbsent(value, same -> same));
    }
  }

  public void putAll(int id, Function<String, @Nullable String> valueOf) {
    if (!byName.isEmpty()) {
      byName.keySet().forEach(name -> put(id, name, valueOf.apply(name)));
    }
  }

  private static List<String> pad(List<String> values, int size) {
    while (values.size() < size) {
      values.add("");
    }
    return values;
  }

  /** Returns a list of this length for each name, or fails if nothing has a required one. */
  Map<String, List<String>> finish(int count, List<String> required, String owner, Text text)
      throws InputException {
    for (String name : required) {
      if (count > 0 && List.of().equals(byName.get(name))) {
        throw text.error("no " + owner + " has the attribute " + InputException.quote(name));
      }
    }
    byName.replaceAll((name, values) -> List.copyOf(pad(values, count).subList(0, count)));
    return byName;
  }
}
