package dev.arcbreak.rank;

import dev.arcbreak.io.text.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a file was understood.
 *
 * @param notes what was detected, and what was left unused
 * @param warnings what may have been meant otherwise
 * @param options what a stored result needs, beside the format, to read the file like this again
 */
record Reading(
    String format, List<String> notes, List<String> warnings, Map<String, Object> options) {
  Reading {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  Reading(String format, List<String> notes) {
    this(format, notes, List.of(), Map.of());
  }

  static Reading of(String format, Findings findings) {
    return new Reading(format, findings.notes(), findings.warnings(), Map.of());
  }

  Reading noting(List<String> more) {
    return new Reading(format, joined(notes, more), warnings, options);
  }

  Reading warning(List<String> more) {
    return new Reading(format, notes, joined(warnings, more), options);
  }

  Reading under(Map<String, Object> more) {
    Map<String, Object> all = new LinkedHashMap<>(options);
    all.putAll(more);
    return new Reading(format, notes, warnings, all);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
