package dev.arcbreak.io.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reading has to tell the user: what it took, and which other readings are plausible. */
public final class Findings {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts with nothing to tell. */
  public Findings() {}

  /** Records a short phrase on what was taken or left unused. */
  public void note(String phrase) {
    notes.add(phrase);
  }

  /** Records a sentence that names another plausible reading, and how to ask for it. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
