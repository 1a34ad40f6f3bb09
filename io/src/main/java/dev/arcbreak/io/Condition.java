package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code NAME=VALUE}, as {@link KeepRules} describes it. */
record Condition(String name, String value) {
  static Condition of(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank()) {
      throw new IllegalArgumentException(
          "a condition is NAME=VALUE, such as nullable=false, not " + InputException.quote(text));
    }
    return new Condition(sides[0].strip(), sides[1].strip());
  }

  /** The places of the values that meet it. A list comes with an item on each line. */
  BitSet among(List<String> values) {
    Map<String, Boolean> meets = new HashMap<>();
    BitSet found = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      found.set(id, meets.computeIfAbsent(values.get(id), this::isMetBy));
    }
    return found;
  }

  private boolean isMetBy(String items) {
    String wanted = whole(value);
    return List.of(items.split("\n", -1)).stream()
        .anyMatch(item -> whole(item.strip()).equalsIgnoreCase(wanted));
  }

  /** 1.0 is 1. Other spellings, as 01 or 1.10, are likelier to be codes or versions. */
  private static String whole(String text) {
    return text.replaceFirst("^(-?(?:0|[1-9][0-9]*))\\.0+$", "$1");
  }
}
