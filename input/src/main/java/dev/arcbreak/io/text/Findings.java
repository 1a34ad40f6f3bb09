package dev.arcbreak.io.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a reading has to tell the user: what it settled, took and left unused. */
public final class Findings {
  private final Set<String> notes = new LinkedHashSet<>();

  private final Map<String, String> settled = new LinkedHashMap<>();

  /** Records a short phrase on what was taken or left unused. */
  public void note(String phrase) {
    notes.add(phrase);
  }

  /** Records a word of the {@link Reading} that the file has settled. */
  public void settle(String word, Object value) {
    settled.put(word, value.toString());
  }

  /**
   * Returns the whole reading: the words that were given, and over them those that were settled.
   */
  public Reading resolve(Reading given) {
    return given.with(settled);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
