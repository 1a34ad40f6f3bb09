package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.records.ListLine.Head;
import dev.arcbreak.io.records.ListLine.Link;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Arrow;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Typed lists of heads, as rows of from, to and perhaps a weight. A list may go on after a
 * backslash, as in a makefile, or in lines that begin with a dash, as in YAML.
 */
public final class ListedRows implements Rows {
  private final Lines lines;
  private final Deque<Row> ready = new ArrayDeque<>();
  private final Set<String> firstTails;
  private final boolean weighted;

  /** Whether each tail, and no head, is written as in {@code Vertex 0: 1 2}. */
  private final boolean dropsNoun;

  /** What divides the heads; a comma or a semicolon lets names hold spaces. */
  private final char separator;

  /** The present line, which has yet to be taken; at the end, the one above the first. */
  private ListLine line = ListLine.TOP;

  public ListedRows(Text text) throws IOException {
    lines = new Lines(text);
    List<String> first = Words.dataLines(text);
    List<ListLine> sample = parse(first);
    firstTails = tailsOf(sample);
    weighted = areWeighted(sample, firstTails);
    List<String> lists =
        sample.stream().filter(some -> some.link() != Link.DASH).map(ListLine::list).toList();
    dropsNoun = first.stream().allMatch(some -> some.matches("(?i)(vertex|node) (?!.*\\1).*"));
    boolean spaced =
        lists.stream().anyMatch(list -> list.contains(" ") && firstTails.contains(list));
    String all = String.join("", lists);
    separator = spaced || all.contains(",") ? ',' : all.contains(";") ? ';' : ' ';
    ready.add(new Row(List.of("from", "to", "weight").subList(0, weighted ? 3 : 2), 0));
    if (sample.size() < first.size()) {
      lines.nextData();
    }
    advance();
  }

  /** Leaves out a title, a line of counts, or the one key that all stand under. */
  private static List<ListLine> parse(List<String> lines) {
    List<ListLine> all = new ArrayList<>(List.of(ListLine.TOP));
    lines.forEach(line -> all.add(all.get(all.size() - 1).next(line)));
    ListLine top = all.get(Math.min(1, lines.size()));
    boolean above = lines.size() > 2 && !all.get(2).tail().isEmpty();
    for (int at = 2; above && at < all.size(); at++) {
      ListLine line = all.get(at);
      above = top.link() == Link.NONE ? line.link() != Link.NONE : line.indent() > top.indent();
    }
    return all.subList(above ? 2 : 1, all.size());
  }

  private static Set<String> tailsOf(List<ListLine> lines) {
    Set<String> tails = new HashSet<>(lines.stream().map(ListLine::tail).toList());
    tails.remove("");
    return tails;
  }

  /**
   * Tells whether these first lines are lists. Where they may be a table, or no colon ends the
   * tail, some head must be a tail too.
   */
  public static boolean fit(List<String> lines, boolean mayBeTable) {
    // The first lines show most other files for what they are.
    if (lines.stream().noneMatch(line -> mayFit(line, mayBeTable))
        || (lines.size() > 9
            && parse(lines.subList(0, 9)).stream()
                .skip(1)
                .anyMatch(line -> line.link() == Link.NONE && line.weighted() == null))) {
      return false;
    }
    List<ListLine> sample = parse(lines);
    Set<String> tails = tailsOf(sample);
    boolean linked = true;
    boolean sure = !mayBeTable;
    for (ListLine line : sample) {
      linked &= line.link() != Link.NONE && !line.list().contains(": ");
      sure &= line.link() == Link.COLON || line.link() == Link.DASH;
    }
    Stream<String> words =
        sample.stream().flatMap(line -> Stream.of(line.list().split("[\\s,\\[\\]'\"]+")));
    return (!mayBeTable && areWeighted(sample, tails))
        || (linked && (sure || words.anyMatch(tails::contains)) && !Arrow.areOnMost(lines));
  }

  /** Spares arcs the patterns. Without a comma, 'a depends on b' is a line of an edge list. */
  private static boolean mayFit(String line, boolean mayBeTable) {
    String start = line.substring(0, (line + ",").indexOf(','));
    int most = start.equals(line) ? 4 : mayBeTable ? 2 : 1;
    int words = new StringTokenizer(start, " \t=(").countTokens();
    return start.contains(":") || start.contains("[") || words > most;
  }

  /**
   * Each head must have a weight, and some head be a tail too. Without colons, the lines could be
   * arcs with further fields, unless marks or their lengths speak against that.
   */
  private static boolean areWeighted(List<ListLine> sample, Set<String> tails) {
    BitSet lengths = new BitSet();
    boolean meet = false;
    boolean marked = false;
    for (ListLine line : sample) {
      List<Head> heads = line.weighted();
      if (heads == null) {
        return false;
      }
      lengths.set(heads.size());
      meet |= heads.stream().map(Head::name).anyMatch(tails::contains);
      marked |= line.list().matches(".*[,:=(\\[].*");
    }
    boolean several =
        lengths.length() > 2
            && (marked || lengths.cardinality() > 1)
            && tails.size() == sample.size();
    return meet && (several || sample.stream().allMatch(line -> line.link() == Link.COLON));
  }

  private void advance() throws IOException {
    line = lines.nextData() ? line.next(lines.line()) : ListLine.TOP;
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (ready.isEmpty() && lines.count() > 0) {
      readList();
    }
    return ready.poll();
  }

  private void readList() throws IOException {
    long number = lines.number();
    ListLine first = line;
    List<Head> heads = new ArrayList<>();
    do {
      heads.addAll(heads());
      advance();
    } while (lines.count() > 0 && line.tail().isEmpty());
    if (heads.isEmpty() && first.link() == Link.COLON && line.indent() > first.indent()) {
      throw lines.error(
          "the lists are nested; write 'name: heads' for each vertex, without indenting");
    } else if (heads.isEmpty()) {
      heads.add(new Head(null, null));
    }
    String tails = dropsNoun ? first.tail().substring(first.tail().indexOf(' ') + 1) : first.tail();
    // A makefile's rule may have several targets.
    boolean targets = separator == ' ' && tails.matches("([\\w/-]*+[./][\\w./-]*+ ?)++");
    for (String tail : HeadLists.split(tails, targets ? ' ' : '\0')) {
      for (Head head : heads) {
        ready.add(new Row(Arrays.asList(tail, head.name(), head.weight()), number));
      }
    }
  }

  private List<Head> heads() throws InputException {
    String list = line.list();
    List<Head> heads = weighted ? line.weighted() : null;
    if (heads != null) {
      return heads;
    } else if (weighted) {
      throw lines.error("expected a weight with each head, as on the other lines; add it");
    } else if (line.link() == Link.NONE) {
      throw lines.error("expected 'name: heads' as on the other lines; begin a remark with #");
    } else if (!list.contains("\"") && (list.contains(": ") || list.matches("(.* )?-?> .*"))) {
      throw lines.error(
          "this is no plain list of names; for rankings use 'arcbreak rank', and else write 'from to weight' for each arc");
    }
    List<String> names = HeadLists.split(list, line.link() == Link.DASH ? '\0' : separator);
    boolean none = HeadLists.meansNone(list) && !firstTails.contains(list);
    return none ? List.of() : names.stream().map(name -> new Head(name, null)).toList();
  }
}
