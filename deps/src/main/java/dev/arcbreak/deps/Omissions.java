package dev.arcbreak.deps;

import java.util.ArrayList;
import java.util.List;

/**
 * What a reading passed over.
 *
 * @param warnings a sentence on each part
 * @param gaps those of the warnings whose part may hide a cycle
 * @param leftOut what was left out by design, for the summary
 */
record Omissions(List<String> warnings, List<String> gaps, List<String> leftOut) {
  Omissions() {
    this(List.of(), List.of(), List.of());
  }

  Omissions {
    warnings = new ArrayList<>(warnings);
    gaps = new ArrayList<>(gaps);
    leftOut = new ArrayList<>(leftOut);
  }

  Omissions copy() {
    return new Omissions(warnings, gaps, leftOut);
  }

  void gap(String sentence) {
    warnings.add(sentence);
    gaps.add(sentence);
  }
}
