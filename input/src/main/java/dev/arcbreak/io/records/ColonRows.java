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
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lists such as {@code a: b c} or {@code a: [b, c]}, as rows of a tail and its heads. A list may go
 * on after a backslash, as in a makefile, or in lines that begin with a dash, as in YAML.
 */
public final class ColonRows implements Rows {
  /** What may stand between a tail and its heads. */
  public static final List<String> VERBS =
      List.of("depends on", "requires", "needs", "imports", "calls", "uses");

  private static final Pattern IN_PLACE_OF_COLON =
      Pattern.compile("^(?:(\\S++)\\h++(?:= )?(?=\\[)|(.+?) (?:" + String.join("|", VERBS) + ") )");
  private static final Pattern BULLET =
      Pattern.compile("(?:[-*\u2022]|\\d{1,9}[.)]) (?=[^:]*+:(?! \\d+[.)] ))");
  private static final Pattern NOUN = Pattern.compile("(?i)(vertex|node) (?=\\S)");

  private final Lines lines;

  /** Whether each tail, and no head, is written as in {@code Vertex 0: 1 2}. */
  private final boolean dropsNoun;

  /** The rows of a rule's further targets. */
  private final Deque<List<@Nullable String>> waiting = new ArrayDeque<>();

  /** What divides the heads; a comma or a semicolon lets names hold spaces. */
  private final char separator;

  private final Set<String> firstTails = new HashSet<>();

  /** Whether all lists stand under one key, which is then no vertex. */
  private boolean wrapped;

  private boolean pending;
  private boolean begun;
  private long line;

  public ColonRows(Text text) {
    lines = new Lines(text);
    List<String> sample = Words.dataLines(text);
    wrapped = sample.size() > 2 && sample.stream().skip(1).allMatch(line -> indentOf(line) > 0);
    sample.forEach(line -> firstTails.add(line.substring(0, Math.max(0, colonIn(line))).strip()));
    separator = separatorOf(sample.stream().map(ColonRows::withColon).toList());
    dropsNoun =
        sample.stream()
                .noneMatch(
                    line -> NOUN.matcher(line.substring(colonIn(line) + 1).strip()).lookingAt())
            && sample.stream()
                .filter(line -> colonIn(line) > 0)
                .allMatch(line -> NOUN.matcher(line).lookingAt());
  }

  /** Drops a list's marker, and spells {@code a [b c]} and {@code a needs b, c} with a colon. */
  private static String withColon(String line) {
    if (colonIn(line) >= 0) {
      Matcher bullet = BULLET.matcher(line);
      return bullet.lookingAt() ? line.substring(bullet.end()) : line;
    }
    boolean other = line.endsWith("]") || VERBS.stream().anyMatch(line::contains);
    return other ? IN_PLACE_OF_COLON.matcher(line).replaceFirst("$1$2: ") : line;
  }

  private static char separatorOf(List<String> sample) {
    boolean spacedTails = false;
    for (String line : sample) {
      int colon = colonIn(line);
      String heads = colon < 0 ? "" : listIn(line.substring(colon + 1));
      if (heads.indexOf(',') >= 0 || heads.indexOf(';') >= 0) {
        return heads.indexOf(',') >= 0 ? ',' : ';';
      }
      String tail = line.substring(0, Math.max(0, colon)).strip();
      spacedTails |=
          tail.contains(" ")
              && !tail.startsWith("\"")
              && sample.stream().anyMatch(other -> other.endsWith(" " + tail));
    }
    return spacedTails ? ',' : ' ';
  }

  /**
   * Tells whether these first lines are such lists. Where they may be a table, or have no blank
   * after the colon, some head must be a tail too.
   */
  public static boolean fit(List<String> lines, boolean mayBeTable) {
    Set<String> tails = new HashSet<>();
    List<String> lists = new ArrayList<>();
    boolean spaced = true;
    boolean listed = false;
    boolean continued = false;
    for (int index = 0; index < lines.size(); index++) {
      String line = withColon(lines.get(index));
      int colon = colonIn(line);
      boolean respelt = !line.equals(lines.get(index));
      spaced &= !respelt;
      // Without a list, 'a depends on b' is a line of an edge list.
      listed |=
          colonIn(lines.get(index)) >= 0 || !respelt || line.contains(",") || line.endsWith("]");
      if (continued || (isItem(line) && !tails.isEmpty())) {
        lists.add(continued ? line.strip() : itemIn(line));
        spaced &= continued || line.strip().startsWith("- ");
      } else if (colon > 0
          && !line.substring(colon + 1).contains(": ")
          && line.lastIndexOf('\t', colon) <= 0
          && line.lastIndexOf('{', colon) < 0) {
        tails.add(line.substring(0, colon).strip());
        lists.add(line.substring(colon + 1));
        spaced &= colon + 1 == line.length() || line.charAt(colon + 1) <= ' ';
      } else if (index > 0 || lines.size() < 3) {
        return false;
      }
      continued = line.stripTrailing().endsWith("\\");
    }
    return !tails.isEmpty()
        && listed
        && ((spaced && !mayBeTable)
            || lists.stream()
                .flatMap(list -> HeadLists.split(listIn(list).replace(',', ' '), ' ').stream())
                .anyMatch(tails::contains));
  }

  /** The first colon outside quotes that ends a word, or else the line's only one; or -1. */
  private static int colonIn(String line) {
    String content = line.stripLeading();
    int start = content.startsWith("\"") ? line.indexOf('"', line.indexOf('"') + 1) + 1 : 0;
    int first = line.indexOf(':', start);
    for (int at = first; at >= 0; at = line.indexOf(':', at + 1)) {
      if (at + 1 == line.length() || line.charAt(at + 1) <= ' ') {
        return at;
      }
    }
    return first == line.lastIndexOf(':')
            && !line.substring(0, Math.max(0, first)).matches(".*[\\s,;|].*")
        ? first
        : -1;
  }

  /** An item begins with a dash or an arrow, or is one indented word. */
  private static boolean isItem(String line) {
    String item = line.strip();
    return item.startsWith("- ")
        || item.startsWith("-> ")
        || (indentOf(line) > 0 && colonIn(line) < 0 && Words.split(item).size() == 1);
  }

  private static String itemIn(String line) {
    String item = line.strip();
    return item.substring(item.indexOf(' ') + 1);
  }

  /** Without a remark, and without the mark that ends or continues the list. */
  private static String listIn(String rest) {
    int remark = rest.indexOf(" # ");
    String list = (remark < 0 ? rest : rest.substring(0, remark)).strip();
    boolean closed = list.endsWith(";") || list.endsWith(",") || list.endsWith("\\");
    return closed ? list.substring(0, list.length() - 1).strip() : list;
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    if (!waiting.isEmpty()) {
      return waiting.remove();
    } else if (!pending && !lines.nextData()) {
      return null;
    }
    String text = withColon(lines.line());
    int colon = colonIn(text);
    if (colon < 0 && !begun && lines.nextData()) {
      // A title, or the dashes with which YAML begins.
      text = withColon(lines.line());
      colon = colonIn(text);
    }
    List<String> tail = HeadLists.split(text.substring(0, Math.max(0, colon)), '\0');
    if (tail.size() != 1) {
      throw lines.error("expected 'name: heads' as on the other lines; begin a remark with #");
    }
    begun = true;
    long first = lines.number();
    List<@Nullable String> row = new ArrayList<>();
    row.add(dropsNoun ? NOUN.matcher(tail.get(0)).replaceFirst("") : tail.get(0));
    addHeads(text.substring(colon + 1), separator, row);
    boolean continued = text.stripTrailing().endsWith("\\");
    for (pending = lines.nextData();
        pending && (continued || isItem(withColon(lines.line())));
        pending = lines.nextData()) {
      String more = lines.line().strip();
      addHeads(continued ? more : itemIn(more), continued ? separator : '\0', row);
      continued = more.endsWith("\\");
    }
    if (pending && row.size() == 1 && indentOf(lines.line()) > indentOf(text)) {
      if (wrapped) {
        wrapped = false;
        return next();
      }
      throw lines.error(
          "the lists are nested; write 'name: heads' for each vertex, without indenting");
    }
    line = first;
    wrapped = false;
    String only = row.size() == 2 ? row.get(1) : null;
    if (only != null && HeadLists.meansNone(only) && !firstTails.contains(only)) {
      row.remove(1);
    }
    List<String> targets = Words.split(text.substring(0, colon));
    if (separator == ' '
        && targets.size() > 1
        && targets.stream().allMatch(name -> name.matches("[\\w./-]*[./]\\w+"))) {
      // A makefile's rule may have several targets.
      for (String target : targets) {
        waiting.add(new ArrayList<>(row));
        waiting.getLast().set(0, target);
      }
      return waiting.remove();
    }
    return row;
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  private void addHeads(String rest, char between, List<@Nullable String> row)
      throws InputException {
    for (String head : HeadLists.split(listIn(rest), between)) {
      if (!rest.contains("\"")
          && (head.equals(">") || head.contains(" > ") || head.contains(": "))) {
        throw lines.error(
            "this is no plain list of names; for rankings use 'arcbreak rank', and else write 'from to weight' for each arc");
      }
      row.add(head);
    }
  }

  @Override
  public long line() {
    return line;
  }
}
