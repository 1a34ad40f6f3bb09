package dev.arcbreak.rank.text;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes one name of those that no reader could tell apart, spelled as the file first has it. */
public final class Spellings {
  private static final Pattern SPACING = Pattern.compile("\\s|\\.(?!\\d)");

  private final Map<String, String> firstSpelling = new HashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final boolean fold;

  public Spellings(Reading reading) {
    fold = reading.is("fold");
  }

  public String unified(String name) {
    return firstSpelling.computeIfAbsent(
        name, unseen -> byKey.computeIfAbsent(fold ? loose(name) : plain(name), key -> name));
  }

  /** One team under two spellings is the commonest fault of a typed table; a and A are two. */
  public static void askIfAlike(String file, List<String> names) throws Question {
    Map<String, String> byKey = new HashMap<>();
    for (String name : names) {
      String earlier = byKey.putIfAbsent(loose(name), name);
      if (earlier != null && name.length() > 2) {
        String both = InputException.quote(earlier) + " and " + InputException.quote(name);
        Choice one = Choice.of("one name, whatever the letter case and spacing", "fold", "true");
        List<Choice> choices = List.of(one, Choice.of("two names", "verbatim", "true"));
        throw new Question(file, 0, both + " may be one name", List.of(), choices);
      }
    }
  }

  /** Asks about a side that is a missing value, or a list of other sides. */
  public static void askIfNoSingleNames(Sample sample, List<String> all) throws Question {
    Set<String> names = new HashSet<>(all);
    for (String name : all) {
      if (Column.isMissing(name)) {
        throw sample.ask(
            "a side is given as " + InputException.quote(name) + "; fill in or remove those rows",
            Choice.of("a side of that name", "verbatim", "true"));
      }
      for (char sign : ",;|&+/ ".toCharArray()) {
        List<String> parts = name.indexOf(sign) < 0 ? List.of() : Words.split(name, "" + sign);
        // The last four signs are common in a single name.
        boolean common = "&+/ ".indexOf(sign) >= 0;
        if (parts.size() > 1
            && (common ? names.containsAll(parts) : !Collections.disjoint(names, parts))) {
          throw sample.ask(
              InputException.quote(name) + " may be several names",
              Choice.of("a game for each of them", "lists", String.valueOf(Reading.nameOf(sign))),
              Choice.of("one side of that name", "verbatim", "true"));
        }
      }
    }
  }

  /**
   * What is left of a name without letter case, width, spaces, full stops and curly apostrophes.
   */
  public static String loose(String name) {
    String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return SPACING.matcher(key).replaceAll("").replace('\u2019', '\'');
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
