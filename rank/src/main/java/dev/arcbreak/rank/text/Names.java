package dev.arcbreak.rank.text;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers the items. Names that no reader could tell apart are one, as they are first spelled. */
public final class Names {
  private final List<String> all = new ArrayList<>();
  private final NameTable spellings = new NameTable();
  private final IntList idOfSpelling = new IntList();
  private final NameTable keys = new NameTable();
  private final boolean fold;

  /** With {@code fold}, so are names that differ in letter case or spacing. */
  public Names(boolean fold) {
    this.fold = fold;
  }

  /** Returns a name's number, and adds it if it is new. */
  public int id(String name) {
    int spelling = spellings.intern(name);
    if (spelling == idOfSpelling.size()) {
      idOfSpelling.add(keys.intern(fold ? loose(name) : Words.plain(name)));
      if (keys.size() > all.size()) {
        all.add(name);
      }
    }
    return idOfSpelling.get(spelling);
  }

  public boolean contains(String name) {
    return keys.contains(fold ? loose(name) : Words.plain(name));
  }

  public List<String> list() {
    return Collections.unmodifiableList(all);
  }

  /** One team under two spellings is the commonest fault of a typed table; a and A are two. */
  public static void askIfAlike(Text text, List<String> names) throws Question {
    Map<String, String> byKey = new HashMap<>();
    for (String name : names) {
      String earlier = byKey.putIfAbsent(loose(name), name);
      if (earlier != null && name.length() > 1) {
        String both = InputException.quote(earlier) + " and " + InputException.quote(name);
        Choice one = Choice.of("one name, whatever the letter case and spacing", "fold", "true");
        throw text.ask(
            0, both + " may be one name", one, Choice.of("two names", "verbatim", "true"));
      }
    }
  }

  /** A name without letter case, width, spaces, full stops in words and curly apostrophes. */
  public static String loose(String name) {
    String wide = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT) + ' ';
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < wide.length(); at++) {
      char c = wide.charAt(at);
      if (c > ' ' && (c != '.' || Character.isDigit(wide.charAt(at + 1)))) {
        key.append(c == '\u2019' ? '\'' : c);
      }
    }
    return key.toString();
  }
}
