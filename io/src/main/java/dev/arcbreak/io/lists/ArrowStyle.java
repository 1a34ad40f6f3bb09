package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Arrow;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file of arrows writes round its names: a list's markers, labels, and lists of names. Each
 * counts as such only if the names without it come up elsewhere, and the names with it do not.
 */
final class ArrowStyle {
  // The first group of each spelling is the bare name.
  private static final String NAME = "(\"[^\"]*+\"|[^\"]+?)";
  private static final String BULLET = "(?:\\d+[.)]|[-*+\u2022](?: \\[[ xX]])?)\\h+(.+)";
  private static final String CAPTION = "[^\"]*?:\\h+(.+)";
  private static final String ATTRIBUTES = NAME + "(\\[[^=]*+=.*]|\\h\\{[^:=]*+[:=].*})";
  private static final String ASIDE = NAME + "\\h\\(.*\\)";
  private static final String COLON = NAME + "(:\\h|\\h:).*";
  private static final String OTHER =
      NAME + "(\\[.*]|(\\h\\w+=|\\h\\h|\\t|\\h//|\\h[-\u2013\u2014]\\h).*)";
  private static final String MEASURED = NAME + "(:\\h|\\h\\()[\\d.,]++\\h?\\p{L}++\\)?";
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  final List<Pattern> markers;
  final List<Pattern> labels;

  /** What divides a list of names; 0 if there are none. */
  char separator;

  /** Whether {@code a -> Step 2} ends with a name, as another line shows, and not with a weight. */
  final boolean numberedNames;

  ArrowStyle(Collector into) throws Question {
    boolean verbatim = into.reading.verbatim();
    List<String> lines = Words.dataLines(into.text);
    List<Arrow> arrows = lines.stream().flatMap(line -> Arrow.in(line).stream()).toList();
    List<String> lefts = new ArrayList<>(arrows.stream().map(Arrow::left).toList());
    List<String> rights = new ArrayList<>(arrows.stream().map(Arrow::right).toList());
    List<String> unweighed =
        rights.stream().map(part -> part.replaceFirst(":\\h+[\\d.,]+$", "")).toList();
    markers = verbatim ? List.of() : takeOff(lefts, unweighed, BULLET, CAPTION);
    labels = verbatim ? List.of() : takeOff(rights, lefts, ATTRIBUTES, COLON, ASIDE, OTHER);
    if (!into.reading.unweighted()
        && !labels.isEmpty()
        && arrows.stream().allMatch(arrow -> arrow.last().matches(MEASURED))) {
      throw into.text.ask(
          "the labels may hold weights; if so, write them as bare numbers",
          Choice.of("arcs that each weigh 1", "weight", Reading.NONE));
    }
    numberedNames = lefts.stream().anyMatch(left -> !beforeNumber(left).equals(left));
    into.previewWeights(
        new Decimals(into.reading.decimalMark(), false),
        rights.stream().map(part -> numberIn(part.substring(beforeNumber(part).length()))));
    // A last number may be a weight, unless a line without heads shows that all are lists.
    List<String> heads =
        rights.contains("") ? rights : rights.stream().map(ArrowStyle::beforeNumber).toList();
    boolean given = verbatim || into.reading.has("lists");
    separator = into.reading.lists();
    for (char mark : (given ? "" : ",;&| ").toCharArray()) {
      separator = separator == 0 && divides(mark, lefts, heads) ? mark : separator;
    }
    // Unless every arrow has one, a second number that names a vertex may as well be a head.
    List<String> pairs = rights.stream().filter(part -> part.matches("\\d+,? \\d+")).toList();
    boolean named = pairs.stream().allMatch(part -> lefts.contains(Words.split(part).get(1)));
    boolean some = !pairs.isEmpty() && pairs.size() < rights.size();
    if (!given && separator == 0 && some && named && Set.copyOf(lefts).size() == lefts.size()) {
      Choice lists = Choice.of("heads", "lists", pairs.get(0).contains(",") ? "comma" : "space");
      Choice weights = Choice.of("weights", "lists", Reading.NONE);
      throw into.text.ask("the last numbers may be heads or weights", lists, weights);
    }
  }

  /** Takes off one side of the arrows what the other side shows to be no part of the names. */
  private static List<Pattern> takeOff(List<String> side, List<String> other, String... spellings) {
    List<Pattern> found = new ArrayList<>();
    for (String spelling : spellings) {
      List<Pattern> pattern = List.of(Pattern.compile(spelling));
      List<String> bare = side.stream().map(part -> without(pattern, part)).toList();
      Set<String> changed = new HashSet<>();
      boolean known = false;
      for (int at = 0; at < side.size(); at++) {
        if (!bare.get(at).equals(side.get(at)) && !bare.get(at).equals(other.get(at))) {
          changed.add(side.get(at));
          known |= spelling.equals(ATTRIBUTES) || other.contains(bare.get(at));
        }
      }
      // One name such as '1. FC Ulm' or 'Paris (Texas)' may well be meant.
      boolean usual = changed.size() >= Math.min(2, side.size());
      boolean shown =
          spelling.equals(BULLET) ? known || usual : known && (usual || !spelling.equals(ASIDE));
      if (shown && other.stream().allMatch(part -> part.equals(without(pattern, part)))) {
        found.addAll(pattern);
        Collections.copy(side, bare);
      }
    }
    return found;
  }

  /** Returns a part without these markers or labels. A mere weight is no label. */
  static String without(List<Pattern> decorations, String part) {
    String name = part;
    for (Pattern decoration : decorations) {
      Matcher found = decoration.matcher(name);
      if (found.matches() && numberIn(name.substring(found.end(1)).replace(':', ' ')).isEmpty()) {
        name = found.group(1).strip();
      }
    }
    return name;
  }

  /** Names hold blanks and {@code &} too, so all that those divide must come up elsewhere. */
  private static boolean divides(char mark, List<String> lefts, List<String> rights) {
    Set<String> parts = new HashSet<>(lefts);
    parts.addAll(rights);
    boolean shown = false;
    for (String part : parts) {
      List<String> names = HeadLists.split(part, mark);
      long known =
          names.stream()
              .filter(name -> parts.contains(name) || parts.contains('"' + name + '"'))
              .count();
      boolean inNames = (mark == ' ' || mark == '&') && !part.startsWith("{");
      boolean whole = rights.contains(part) || (inNames && mark == ' ');
      if (names.size() > 1 && lefts.contains(part) && whole) {
        return false;
      }
      shown |= (names.size() > 1 || part.startsWith("[")) && known >= (inNames ? names.size() : 1);
    }
    return shown;
  }

  /** Returns a part without a last word that is meant as a number. */
  static String beforeNumber(String part) {
    int blank = Math.max(part.lastIndexOf(' '), part.lastIndexOf('\t'));
    boolean ends = blank > 0 && !numberIn(part.substring(blank)).isEmpty();
    return ends ? part.substring(0, blank).strip() : part;
  }

  /** Returns the number that a text is meant as, without any brackets; or nothing. */
  static String numberIn(String text) {
    String word = text.strip();
    String ends = word.length() < 2 ? "" : word.charAt(0) + word.substring(word.length() - 1);
    word = ends.equals("()") || ends.equals("[]") ? word.substring(1, word.length() - 1) : word;
    return Decimals.isNumber(word) || NO_NUMBER.matcher(word).matches() ? word : "";
  }
}
