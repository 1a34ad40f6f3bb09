package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.text.ArrowLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file of arrows writes round its names: a list's markers, labels, and lists of names. Each
 * counts as such only if the names without it come up elsewhere, and the names with it do not.
 */
final class ArrowStyle {
  private static final String BULLET = "^(?:\\d+[.)]|[-*+\u2022](?: \\[[ xX]])?)\\h+(?=\\S)";
  private static final String CAPTION = "^[^\"]*?:\\h+(?=\\S)";
  private static final String IN_PARENTHESES = "\\h\\(.*\\)$";
  private static final List<String> LABELS =
      List.of(
          ":\\h.*|\\h:.*",
          "\\h?\\[.*]$",
          IN_PARENTHESES,
          "\\h\\w+=.*",
          "(\\h\\h|\\t|\\h//|\\h[-\u2013\u2014]\\h).*");

  /** A line without its decorations, and those. */
  record Bare(String marker, ArrowLine line, String label) {
    /** The weight in a label such as {@code [weight=2]}, or null. */
    @Nullable String weight() {
      String weight =
          label.replaceFirst("(?s).*?\\bweight\\h*[=:]\\h*\"?([^\\s\",;\\])]+).*", "$1");
      return weight.equals(label) ? null : weight;
    }
  }

  private @Nullable Pattern marker;
  private final List<Pattern> labels = new ArrayList<>();

  /** What divides a list of names; 0 if there are none. */
  final char separator;

  /** Whether {@code a -> Step 2} ends with a name, as another line shows, and not with a weight. */
  final boolean numberedNames;

  ArrowStyle(List<String> sample, boolean verbatim) {
    List<ArrowLine> lines =
        sample.stream()
            .flatMap(line -> ArrowLine.of(line, !verbatim).statements().stream())
            .filter(line -> !line.arrows().isEmpty())
            .toList();
    if (!verbatim) {
      findMarker(lines);
      findLabels(bare(lines));
    }
    separator = verbatim ? 0 : separatorOf(bare(lines));
    numberedNames = bare(lines).stream().anyMatch(ArrowLine::hasNumberedName);
  }

  private List<ArrowLine> bare(List<ArrowLine> lines) {
    return lines.stream().map(line -> strip(line).line).toList();
  }

  private static Set<String> parts(List<ArrowLine> lines, Function<ArrowLine, List<String>> side) {
    return lines.stream().map(side).flatMap(List::stream).collect(Collectors.toSet());
  }

  private void findMarker(List<ArrowLine> lines) {
    Set<String> later = parts(lines, ArrowLine::later);
    for (String spelling : List.of(BULLET, CAPTION)) {
      Pattern pattern = Pattern.compile(spelling);
      List<String> marked =
          lines.stream().map(line -> line.parts().get(0)).filter(pattern.asPredicate()).toList();
      boolean known =
          spelling.equals(BULLET)
              || marked.stream()
                  .anyMatch(part -> later.contains(pattern.matcher(part).replaceFirst("")));
      if (marker == null
          && known
          && 2 * marked.size() >= lines.size()
          && Collections.disjoint(marked, later)) {
        marker = pattern;
      }
    }
  }

  private void findLabels(List<ArrowLine> lines) {
    Set<String> earlier = parts(lines, ArrowLine::earlier);
    for (String spelling : LABELS) {
      Pattern label = Pattern.compile(spelling);
      List<ArrowLine> labelled =
          lines.stream().filter(line -> labelAt(line.last(), label) > 0).toList();
      boolean known = false;
      for (ArrowLine line : labelled) {
        String name = line.last().substring(0, labelAt(line.last(), label)).strip();
        known |=
            (earlier.contains(name) && !line.parts().contains(name))
                || (spelling.endsWith("]$") && line.last().contains("="));
      }
      // A few names such as 'Paris (Texas)' may well be meant.
      boolean enough =
          !spelling.equals(IN_PARENTHESES)
              || (labelled.size() > 1 && 2 * labelled.size() >= lines.size());
      if (known && enough && earlier.stream().noneMatch(name -> labelAt(name, label) > 0)) {
        labels.add(label);
      }
    }
  }

  /** Where a label begins that is no mere weight, after any quoted name; else -1. */
  private static int labelAt(String part, Pattern label) {
    Matcher found = label.matcher(part);
    return found.find(part.startsWith("\"") ? part.indexOf('"', 1) + 1 : 0)
            && ArrowLine.numberAt(" " + found.group().replaceFirst("^[\\h:]+", "")) != 1
        ? found.start()
        : -1;
  }

  private static char separatorOf(List<ArrowLine> lines) {
    Set<String> tails = parts(lines, ArrowLine::earlier);
    Set<String> heads = parts(lines, ArrowLine::later);
    Set<String> parts = parts(lines, ArrowLine::parts);
    for (char between : List.of(',', ';', '&', '|', ' ')) {
      boolean some = false;
      boolean whole =
          between == ' ' && tails.stream().anyMatch(tail -> tail.matches("[^\"{].* .*"));
      for (String part : parts) {
        List<String> names = HeadLists.withoutAnd(HeadLists.split(part, between), between);
        // A last number may be a weight, unless a line without heads shows that all are lists.
        if (names.size() > 1 && ArrowLine.numberAt(part) > 0 && !heads.contains("")) {
          names.remove(names.size() - 1);
        }
        long known =
            names.stream()
                .filter(name -> parts.contains(name) || parts.contains('"' + name + '"'))
                .count();
        boolean inNames = (between == ' ' || between == '&') && !part.startsWith("{");
        whole |= names.size() > 1 && tails.contains(part) && heads.contains(part);
        some |= (names.size() > 1 || part.startsWith("[")) && known >= (inNames ? names.size() : 1);
      }
      if (some && !whole) {
        return between;
      }
    }
    return 0;
  }

  Bare strip(ArrowLine line) {
    List<String> parts = new ArrayList<>(line.parts());
    String first = parts.get(0);
    parts.set(0, marker == null ? first : marker.matcher(first).replaceFirst(""));
    String last = line.last();
    int end = last.length();
    for (Pattern label : labels) {
      int at = labelAt(last, label);
      end = at > 0 ? Math.min(at, end) : end;
    }
    parts.set(line.arrows().size(), last.substring(0, end).strip());
    return new Bare(
        first.substring(0, first.length() - parts.get(0).length()),
        new ArrowLine(parts, line.arrows(), line.remark()),
        last.substring(end));
  }

  /** Tells whether each line reads the same without the others, which a cut may take away. */
  boolean isPlain() {
    return !numberedNames && separator == 0 && labels.isEmpty();
  }

  void describe(Collector into) {
    if (marker != null || !labels.isEmpty()) {
      into.note("markers before a line's first name and labels after its last are left out");
    }
    if (separator != 0) {
      into.note("an arrow may join lists of names");
    }
  }
}
