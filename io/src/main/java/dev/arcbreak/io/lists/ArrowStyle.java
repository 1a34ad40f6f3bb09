package dev.arcbreak.io.lists;

import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.text.ArrowLine;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file of arrows writes round its names: a list's markers, labels, and lists of names. Each
 * counts as such only if the names without it come up elsewhere, and the names with it do not.
 */
final class ArrowStyle {
  // The first group of each spelling is the bare name.
  private static final String NAME = "(\"[^\"]*+\"|[^\"]+?)";
  private static final String BULLET = "(?:\\d+[.)]|[-*+\u2022](?: \\[[ xX]])?)\\h+(.+)";
  private static final String ATTRIBUTES = NAME + "\\[[^=]*+=.*]";
  private static final String ASIDE = NAME + "\\h\\(.*\\)";
  private static final List<String> MARKERS = List.of(BULLET, "[^\"]*?:\\h+(.+)");
  private static final List<String> LABELS =
      List.of(
          ATTRIBUTES,
          NAME + "(:\\h|\\h:).*",
          NAME + "\\[.*]",
          ASIDE,
          NAME + "\\h\\w+=.*",
          NAME + "(\\h\\h|\\t|\\h//|\\h[-\u2013\u2014]\\h).*");
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  final List<Pattern> markers = new ArrayList<>();
  final List<Pattern> labels = new ArrayList<>();

  /** The first statements, without their markers and labels. */
  private final List<ArrowLine> sample = new ArrayList<>();

  ArrowStyle(List<String> lines, boolean verbatim) {
    lines.forEach(line -> sample.addAll(ArrowLine.statementsOf(line)));
    if (!verbatim) {
      MARKERS.forEach(marker -> adopt(marker, markers, ArrowLine::first, heads()));
      LABELS.forEach(label -> adopt(label, labels, ArrowLine::last, tails()));
    }
  }

  /** What stands before each arrow of the sample. */
  List<String> tails() {
    return sample.stream()
        .flatMap(line -> line.parts().stream().limit(line.arrows().size()))
        .toList();
  }

  private List<String> heads() {
    return sample.stream().flatMap(line -> line.parts().stream().skip(1)).toList();
  }

  private void adopt(
      String spelling,
      List<Pattern> adopted,
      Function<ArrowLine, String> end,
      List<String> others) {
    Pattern pattern = Pattern.compile(spelling);
    List<String> bare = new ArrayList<>();
    for (ArrowLine line : sample) {
      String name = without(pattern, end.apply(line));
      if (!line.parts().contains(name)) {
        bare.add(name);
      }
    }
    boolean known = !Collections.disjoint(bare, others);
    // A few names such as '1. FC Ulm' or 'Paris (Texas)' may well be meant.
    boolean most =
        bare.size() == sample.size() || (bare.size() > 1 && 2 * bare.size() >= sample.size());
    boolean evident =
        spelling.equals(BULLET) ? most : spelling.equals(ATTRIBUTES) && !bare.isEmpty();
    if ((evident || (known && (most || !spelling.equals(ASIDE))))
        && others.stream().allMatch(name -> name.equals(without(pattern, name)))) {
      adopted.add(pattern);
      sample.replaceAll(this::strip);
    }
  }

  ArrowLine strip(ArrowLine line) {
    List<String> parts = new ArrayList<>(line.parts());
    int last = line.arrows().size();
    markers.forEach(marker -> parts.set(0, without(marker, parts.get(0))));
    labels.forEach(label -> parts.set(last, without(label, parts.get(last))));
    return new ArrowLine(parts, line.arrows(), line.remark());
  }

  /** A mere weight is no label. */
  private static String without(Pattern decoration, String part) {
    Matcher found = decoration.matcher(part);
    return found.matches()
            && numberIn(part.substring(found.end(1)).replace(':', ' ').strip()).isEmpty()
        ? found.group(1).strip()
        : part;
  }

  /** What divides names that come up alone elsewhere; 0 if nothing does. */
  char separator() {
    // A last number may be a weight, unless a line without heads shows that all are lists.
    List<String> heads =
        heads().contains("") ? heads() : heads().stream().map(ArrowStyle::beforeNumber).toList();
    return (char)
        ",;&| ".chars().filter(mark -> divides((char) mark, tails(), heads)).findFirst().orElse(0);
  }

  private static boolean divides(char mark, List<String> tails, List<String> heads) {
    Set<String> known = new HashSet<>();
    List<String> parts = Stream.concat(tails.stream(), heads.stream()).toList();
    parts.forEach(part -> known.add(part.replace("\"", "")));
    boolean shown = false;
    for (String part : parts) {
      List<String> names = HeadLists.withoutAnd(HeadLists.split(part, mark), mark);
      boolean inNames = (mark == ' ' || mark == '&') && !part.startsWith("{");
      if (names.size() > 1
          && tails.contains(part)
          && (heads.contains(part) || (inNames && mark == ' '))) {
        return false;
      }
      shown |=
          (names.size() > 1 || part.startsWith("["))
              && (inNames ? known.containsAll(names) : !Collections.disjoint(known, names));
    }
    return shown;
  }

  /** Returns a part without a last word that is meant as a number. */
  static String beforeNumber(String part) {
    int blank = Math.max(part.lastIndexOf(' '), part.lastIndexOf('\t'));
    return blank < 0 || numberIn(part.substring(blank + 1)).isEmpty()
        ? part
        : part.substring(0, blank).strip();
  }

  /** Returns the number that a word is meant as, without any brackets; or nothing. */
  static String numberIn(String word) {
    boolean enclosed =
        (word.startsWith("(") && word.endsWith(")"))
            || (word.startsWith("[") && word.endsWith("]"));
    String number = enclosed ? word.substring(1, word.length() - 1) : word;
    return Decimals.isNumber(number) || NO_NUMBER.matcher(number).matches() ? number : "";
  }
}
