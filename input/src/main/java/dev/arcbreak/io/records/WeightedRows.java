package dev.arcbreak.io.records;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lists in which each head has a weight, as rows of from, to and weight: {@code a: b(2), c(5)},
 * {@code a b:2 c:5}, {@code a -> (b, 2) (c, 5)}, {@code a b 2 c 5} or, as algs4 prints them below a
 * line of counts, {@code a: a->b 2 a->c 5}.
 */
public final class WeightedRows implements Rows {
  private final Lines lines;
  private final Deque<List<@Nullable String>> ready = new ArrayDeque<>();
  private boolean begun;

  /** A class of its own, so that plain files compile no pattern. */
  private static final class Syntax {
    static final String NAME = "(?:'([^']*+)'|\"([^\"]*+)\"|((?!#)[^\\s,;:=()\\[\\]{}'\"]++%s))";
    static final String MORE_WORDS = "(?: \\p{L}[^\\s,;:=()\\[\\]{}'\"]*+){0,9}+";
    static final Pattern TAIL =
        Pattern.compile(
            "\\h*+(?:"
                + NAME.formatted(MORE_WORDS)
                + "\\h*+(?::(?=\\h|$)|-+>)|"
                + NAME.formatted("")
                + ")\\h*+(?:[\\[{](?=[^]}]*+[]}]\\h*+$))?");
    static final Pattern HEAD =
        Pattern.compile(
            "[\\h,;]*+(?<open>[(\\[])?"
                + NAME.formatted(MORE_WORDS)
                + "(?<link>\\h*+[,:=(\\[]\\h*+|\\h++)(?<weight>-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)"
                + "(?:[)\\]]|(?![^\\h,;}]))");
    static final Pattern COUNTS = Pattern.compile("\\d+( vertices,)? \\d+( edges)?\\h*");
    static final Pattern END = Pattern.compile("[\\h,;\\]}]*+(?:#.*)?");
  }

  /**
   * A head, its weight, and what joins them: a blank, a comma, an arrow before the head, or a
   * bracket for any surer mark.
   */
  private record Head(String name, String weight, char link) {}

  private record Line(String tail, List<Head> heads) {}

  public WeightedRows(Text text) {
    lines = new Lines(text);
    ready.add(new ArrayList<@Nullable String>(List.of("from", "to", "weight")));
  }

  /**
   * Tells whether these first lines are such lists. Some line must have several heads unless a
   * colon follows the tail, and most heads must be tails once their weights are off.
   */
  public static boolean fit(List<String> lines) {
    boolean listed = false;
    for (String line : lines) {
      listed |= line.contains(": ") || mayHoldTwoHeads(line);
    }
    if (!listed) {
      return false;
    }
    List<Line> parsed = new ArrayList<>();
    Set<String> tails = new HashSet<>();
    Set<Integer> lengths = new HashSet<>();
    for (String text : lines.subList(areCounts(lines) ? 1 : 0, lines.size())) {
      Line line = parse(text);
      if (line == null || !tails.add(line.tail)) {
        return false;
      }
      parsed.add(line);
      lengths.add(line.heads.size());
    }
    List<Head> heads = parsed.stream().flatMap(line -> line.heads.stream()).toList();
    boolean several = lengths.stream().anyMatch(length -> length > 1);
    boolean colons =
        lines.stream()
            .allMatch(line -> (line.contains(": ") || line.endsWith(":")) && !line.contains("->"));
    for (Head head : heads) {
      // Among numbers, '1: 2 3' and '1: 2,3' are plain lists, and '1 2 5 3 7' may be one arc.
      boolean unclear =
          Decimals.isNumber(head.name)
              ? head.link == ' ' || (head.link == ',' && !several)
              : head.link == ' ' && !colons && lengths.size() == 1;
      if (unclear || head.link != heads.get(0).link) {
        return false;
      }
    }
    long known = heads.stream().filter(head -> tails.contains(head.name)).count();
    boolean numbered = heads.stream().allMatch(head -> Decimals.isNumber(head.name));
    // A long file's first lines are the tails of few of their heads.
    return (several || colons || (!heads.isEmpty() && heads.get(0).link == '>'))
        && known > 0
        && (numbered || 4 * known >= Math.min(heads.size(), 12));
  }

  private static boolean areCounts(List<String> lines) {
    return lines.size() > 1
        && lines.get(1).contains(":")
        && Syntax.COUNTS.matcher(lines.get(0)).matches();
  }

  private static boolean mayHoldTwoHeads(String line) {
    int fields = 0;
    boolean inField = false;
    for (int at = 0; at < line.length(); at++) {
      boolean gap = line.charAt(at) <= ' ' || ",:=(".indexOf(line.charAt(at)) >= 0;
      fields += !gap && !inField ? 1 : 0;
      inField = !gap;
    }
    return fields > 4 && Words.split(line).size() > 1;
  }

  private static @Nullable Line parse(String text) {
    Matcher tail = Syntax.TAIL.matcher(text);
    if (!tail.lookingAt()) {
      return null;
    }
    List<Head> heads = new ArrayList<>();
    Matcher head = Syntax.HEAD.matcher(text);
    int at = tail.end();
    for (; head.region(at, text.length()).lookingAt(); at = head.end()) {
      String link = head.group("link").strip();
      boolean chained = text.startsWith(",", head.end()) && head.end() + 1 < text.length();
      boolean sure = head.group("open") != null || !(link.isEmpty() || link.equals(","));
      // In '2,3,4,5' nothing shows which comma joins a weight.
      char joint =
          sure ? '(' : link.isEmpty() || chained || head.group("link").length() > 1 ? ' ' : ',';
      String name = nameIn(head, 2);
      String arrow = nameIn(tail, 1) + "->";
      heads.add(
          name.startsWith(arrow) && name.length() > arrow.length()
              ? new Head(name.substring(arrow.length()), head.group("weight"), '>')
              : new Head(name, head.group("weight"), joint));
    }
    return Syntax.END.matcher(text).region(at, text.length()).matches()
        ? new Line(nameIn(tail, 1), heads)
        : null;
  }

  private static String nameIn(Matcher match, int firstGroup) {
    int group = firstGroup;
    while (match.group(group) == null) {
      group++;
    }
    return match.group(group);
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    while (ready.isEmpty() && lines.nextData()) {
      Line line = parse(lines.line());
      boolean first = !begun;
      begun = true;
      if (first && line == null && Syntax.COUNTS.matcher(lines.line()).matches()) {
        continue;
      } else if (line == null) {
        throw lines.error("expected a weight with each head, as on the other lines; add it");
      } else if (line.heads.isEmpty()) {
        ready.add(Arrays.asList(line.tail, null, null));
      }
      line.heads.forEach(head -> ready.add(Arrays.asList(line.tail, head.name, head.weight)));
    }
    return ready.poll();
  }

  @Override
  public long line() {
    return lines.number();
  }
}
