package dev.arcbreak.rank.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Makes one name of those that no reader could tell apart, spelled as the file first has it. */
public final class Spellings {
  private final Map<String, String> firstSpelling = new HashMap<>();

  public String unified(String name) {
    String known = firstSpelling.get(name);
    return known == null ? firstSpelling.computeIfAbsent(plain(name), key -> name) : known;
  }

  /** What is left of a name without its letter case, its width and a closing full stop. */
  public static String loose(String name) {
    String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return key.substring(0, key.length() - (key.endsWith(".") ? 1 : 0));
  }

  /** Composes accents, and turns no-break spaces into spaces. */
  public static String plain(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > 127) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00a0', ' ');
      }
    }
    return name;
  }
}
