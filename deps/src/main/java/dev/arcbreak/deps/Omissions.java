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
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  Omissions copy() {
    return new Omissions(
        new ArrayList<>(warnings), new ArrayList<>(gaps), new ArrayList<>(leftOut));
  }

  void gap(String sentence) {
    warnings.add(sentence);
    gaps.add(sentence);
  }
}
