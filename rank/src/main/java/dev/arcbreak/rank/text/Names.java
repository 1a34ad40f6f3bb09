package dev.arcbreak.rank.text;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.IntList;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers the items. Names that no reader could tell apart are one, as they are first spelled. */
public final class Names {
  private static final Choice TWO = Choice.verbatim("two names");
  private static final Pattern UNTELLING = Pattern.compile("[\\x00- ]|\\.(?!\\d)");

  /** A remark after a name; a number, a date or an abbreviation before it. */
  private static final List<Pattern> DECORATIONS =
      Stream.of(" [\\p{Ll}\\p{P}].*", "^.*[^\\p{L} ] ", "^.*\\b(\\d++ \\p{L}++|\\p{Lu}++) ")
          .map(Pattern::compile)
          .toList();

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
        Choice one = Choice.of("one name, whatever the letter case and spacing", "fold", "true");
        throw text.ask(quoting("{} and {} may be one name", earlier, name), one, TWO);
      }
    }
  }

  /** A label or a remark on a typed line leaves a name round another, which it never meets. */
  public static void askIfDecorated(Text text, List<String> names, Digraph games) throws Question {
    NameTable all = new NameTable();
    names.forEach(all::intern);
    for (int own = 0; own < names.size(); own++) {
      for (Pattern decoration : DECORATIONS) {
        int bare = all.indexOf(decoration.matcher(names.get(own)).replaceFirst(""));
        if (bare >= 0 && bare != own && opponents(games, own).noneMatch(other -> other == bare)) {
          String doubt = "{} may be {}; if so, remove the rest, or put it last after ' # '";
          throw text.ask(quoting(doubt, names.get(own), names.get(bare)), TWO);
        }
      }
    }
  }

  private static IntStream opponents(Digraph games, int side) {
    return Stream.of(games.successors(side), games.predecessors(side)).flatMapToInt(IntStream::of);
  }

  /** A name without letter case, width, spaces, full stops in words and curly apostrophes. */
  public static String loose(String name) {
    String narrow = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return UNTELLING.matcher(narrow).replaceAll("").replace('\u2019', '\'');
  }
}
