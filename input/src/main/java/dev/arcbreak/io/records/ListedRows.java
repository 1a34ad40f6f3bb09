package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Typed lists of heads, as rows of from, to and perhaps a weight. A list may go on after a
 * backslash, as in a makefile, or in lines that begin with a dash, as in YAML.
 */
public final class ListedRows implements Rows {
  private static final String NOUN = "(?i)^(vertex|node) (?=\\S)";

  private static final String NAMED = NOUN + ".*";

  private final Lines lines;
  private final Deque<Row> ready = new ArrayDeque<>();
  private final Set<String> firstTails = new HashSet<>();
  private final boolean weighted;

  /** Whether each tail, and no head, is written as in {@code Vertex 0: 1 2}. */
  private final boolean dropsNoun;

  /** What divides the heads; a comma or a semicolon lets names hold spaces. */
  private final char separator;

  /** Whether the present line has yet to be taken. */
  private boolean pending;

  private long line;

  public ListedRows(Text text) throws IOException {
    lines = new Lines(text);
    List<String> first = Words.dataLines(text);
    List<ListLine> sample = first.stream().filter(some -> !isItem(some)).map(ListLine::of).toList();
    sample.forEach(some -> firstTails.add(some.tail()));
    weighted = areWeighted(first);
    dropsNoun =
        sample.stream().allMatch(some -> some.tail().matches(NAMED) && !some.list().matches(NAMED));
    String lists =
        sample.stream()
            .filter(some -> some.link() != ListLine.Link.NONE)
            .map(some -> some.list() + "\n")
            .collect(Collectors.joining());
    boolean spaced =
        firstTails.stream()
            .anyMatch(
                tail ->
                    tail.contains(" ") && !tail.startsWith("\"") && lists.contains(tail + "\n"));
    separator = spaced || lists.contains(",") ? ',' : lists.contains(";") ? ';' : ' ';
    ready.add(new Row(List.of("from", "to", "weight").subList(0, weighted ? 3 : 2), 0));
    // A title, YAML's dashes, a line of counts, or the one key that all lists stand under.
    boolean wrapped =
        first.size() > 2
            && first.stream().skip(1).allMatch(some -> indentOf(some) > indentOf(first.get(0)))
            && sample.size() > 1;
    if (wrapped || (weighted ? areCounts(first) : sample.get(0).link() == ListLine.Link.NONE)) {
      lines.nextData();
    }
    pending = lines.nextData();
  }

  /**
   * Tells whether these first lines are lists with a weight for each head. Some line must have
   * several heads unless a colon follows the tail, and some head must be a tail too.
   */
  public static boolean areWeighted(List<String> lines) {
    if (lines.stream().noneMatch(ListedRows::mayHaveWeights)) {
      return false;
    }
    Set<String> tails = new HashSet<>();
    Set<String> heads = new HashSet<>();
    Set<Integer> lengths = new HashSet<>();
    boolean colons = true;
    boolean bare = true;
    for (String text : lines.subList(areCounts(lines) ? 1 : 0, lines.size())) {
      ListLine line = ListLine.of(text);
      List<ListLine.Head> own = line.weighted();
      if (own == null || !tails.add(line.tail())) {
        return false;
      }
      own.forEach(head -> heads.add(head.name()));
      lengths.add(own.size());
      colons &= line.link() == ListLine.Link.COLON && !line.tail().contains("->");
      bare &= line.list().matches("[^,:=(\\[]*");
    }
    boolean several =
        lengths.stream().anyMatch(length -> length > 1) && !(bare && lengths.size() == 1);
    return (colons || several) && !Collections.disjoint(heads, tails);
  }

  private static boolean mayHaveWeights(String line) {
    return line.contains(": ")
        || (new StringTokenizer(line, " \t,:=(").countTokens() > 4 && Words.split(line).size() > 1);
  }

  private static boolean areCounts(List<String> lines) {
    return lines.size() > 1
        && lines.get(1).contains(":")
        && lines.get(0).matches("\\d+( vertices,)? \\d+( edges)?\\h*");
  }

  /**
   * Tells whether these first lines are lists without weights. Where they may be a table, or no
   * colon ends the tail, some head must be a tail too.
   */
  public static boolean fit(List<String> lines, boolean mayBeTable) {
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    if (last.chars().allMatch(c -> c <= '9') && !last.startsWith(" ")) {
      return false;
    }
    Set<String> tails = new HashSet<>();
    StringBuilder lists = new StringBuilder();
    boolean sure = !mayBeTable;
    boolean listed = false;
    for (int index = 0; index < lines.size(); index++) {
      String text = lines.get(index);
      ListLine line = ListLine.of(text);
      boolean continued = index > 0 && lines.get(index - 1).stripTrailing().endsWith("\\");
      if (continued || (isItem(text) && !tails.isEmpty())) {
        lists.append(' ').append(text);
        sure &= continued || text.strip().startsWith("- ");
      } else if (line.link() != ListLine.Link.NONE && !line.list().contains(": ")) {
        tails.add(line.tail());
        lists.append(' ').append(line.list());
        sure &= line.link() == ListLine.Link.COLON;
        // Without a list, 'a depends on b' is a line of an edge list.
        listed |= line.link() != ListLine.Link.VERB || line.list().contains(",");
      } else if (index > 0 || lines.size() < 3) {
        return false;
      }
    }
    return listed
        && (sure
            || Stream.of(lists.toString().split("[\\s,\\[\\]'\"]+", -1)).anyMatch(tails::contains));
  }

  /** An item begins with a dash or an arrow, or is one indented word. */
  private static boolean isItem(String line) {
    return ListLine.of(line).link() != ListLine.Link.COLON
        && line.matches("\\h*->? .*|\\h+\\S+\\h*");
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (ready.isEmpty() && pending) {
      line = lines.number();
      if (weighted) {
        readWeighted();
      } else {
        readPlain();
      }
    }
    return ready.poll();
  }

  private void readWeighted() throws IOException {
    ListLine list = ListLine.of(lines.line());
    List<ListLine.Head> heads = list.weighted();
    if (heads == null) {
      throw lines.error("expected a weight with each head, as on the other lines; add it");
    }
    String tail = String.join("", HeadLists.split(list.tail(), '\0'));
    heads.forEach(head -> add(tail, head.name(), head.weight()));
    if (heads.isEmpty()) {
      add(tail, null, null);
    }
    pending = lines.nextData();
  }

  private void readPlain() throws IOException {
    String text = lines.line();
    ListLine list = ListLine.of(text);
    if (list.link() == ListLine.Link.NONE) {
      throw lines.error("expected 'name: heads' as on the other lines; begin a remark with #");
    }
    List<@Nullable String> heads = new ArrayList<>(heads(list.list(), separator));
    for (String above = text;
        (pending = lines.nextData())
            && (above.stripTrailing().endsWith("\\") || isItem(lines.line()));
        above = lines.line()) {
      boolean item = !above.stripTrailing().endsWith("\\");
      String more = item ? lines.line().replaceFirst("^\\h*->? ", "") : lines.line();
      heads.addAll(heads(ListLine.listIn(more), item ? '\0' : separator));
    }
    if (pending && heads.isEmpty() && indentOf(lines.line()) > indentOf(text)) {
      throw lines.error(
          "the lists are nested; write 'name: heads' for each vertex, without indenting");
    } else if (heads.isEmpty()
        || (heads.size() == 1
            && HeadLists.meansNone(String.valueOf(heads.get(0)))
            && !firstTails.contains(heads.get(0)))) {
      heads = Collections.singletonList(null);
    }
    // A makefile's rule may have several targets.
    boolean targets = separator == ' ' && list.tail().matches("([\\w/-]*+[./][\\w./-]*+ ?)++");
    for (String tail :
        HeadLists.split(
            dropsNoun ? list.tail().replaceFirst(NOUN, "") : list.tail(), targets ? ' ' : '\0')) {
      heads.forEach(head -> add(tail, head));
    }
  }

  private List<String> heads(String list, char between) throws InputException {
    if (!list.contains("\"") && list.matches("(.*\\h)?>\\h.*|.*: .*")) {
      throw lines.error(
          "this is no plain list of names; for rankings use 'arcbreak rank', and else write 'from to weight' for each arc");
    }
    return HeadLists.withoutAnd(HeadLists.split(list, between), between);
  }

  private void add(@Nullable String... cells) {
    ready.add(new Row(Arrays.asList(cells), line));
  }
}
