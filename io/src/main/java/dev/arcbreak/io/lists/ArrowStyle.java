package dev.arcbreak.io.lists;

import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.text.ArrowLine;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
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
  private static final Pattern BULLET =
      Pattern.compile("(?:\\d+[.)]|[-*+\u2022](?: \\[[ xX]])?)\\h+(?=\\S)");
  private static final Pattern CAPTION = Pattern.compile("[^\"]*?:\\h+(?=\\S)");
  private static final Pattern IN_PARENTHESES = Pattern.compile("\\h\\(.*\\)$");
  private static final Pattern IN_BRACKETS = Pattern.compile("\\h?\\[.*]$");
  private static final List<Pattern> LABELS =
      List.of(
          Pattern.compile(":\\h.*|\\h:.*"),
          IN_BRACKETS,
          IN_PARENTHESES,
          Pattern.compile("\\h\\w+=.*"),
          Pattern.compile("(\\h\\h|\\t|\\h//|\\h[-\u2013\u2014]\\h).*"));
  private static final Pattern WEIGHT =
      Pattern.compile("\\bweight\\h*[=:]\\h*\"?([^\\s\",;\\])]+)");

  /** A line without its decorations, and those. */
  record Bare(String marker, ArrowLine line, String label) {}

  private final List<Pattern> markers = new ArrayList<>();
  private final List<Pattern> labels = new ArrayList<>();

  /** What divides a list of names; 0 if there are none. */
  private char separator;

  /** Whether {@code a -> Step 2} ends with a name, as another line shows, and not with a weight. */
  final boolean numberedNames;

  ArrowStyle(List<String> sample, boolean asWritten) {
    List<ArrowLine> lines =
        sample.stream()
            .flatMap(line -> ArrowLine.of(line, !asWritten).statements().stream())
            .filter(line -> !line.arrows().isEmpty())
            .toList();
    if (!asWritten) {
      findMarkers(lines);
      findLabels(bare(lines));
      findLists(bare(lines));
    }
    numberedNames = bare(lines).stream().anyMatch(ArrowLine::hasNumberedName);
  }

  private List<ArrowLine> bare(List<ArrowLine> lines) {
    return lines.stream().map(line -> strip(line).line).toList();
  }

  private static String last(ArrowLine line) {
    return line.parts().get(line.arrows().size());
  }

  private void findMarkers(List<ArrowLine> lines) {
    List<String> later = lines.stream().flatMap(line -> line.parts().stream().skip(1)).toList();
    for (Pattern marker : List.of(BULLET, CAPTION)) {
      List<String> stripped = new ArrayList<>();
      for (ArrowLine line : lines) {
        Matcher found = marker.matcher(line.parts().get(0));
        if (found.lookingAt()) {
          stripped.add(line.parts().get(0).substring(found.end()));
        }
      }
      boolean inNames =
          lines.stream()
              .anyMatch(
                  line ->
                      marker.matcher(line.parts().get(0)).lookingAt()
                          && later.contains(line.parts().get(0)));
      boolean known =
          marker.equals(BULLET)
              ? later.stream().noneMatch(part -> BULLET.matcher(part).lookingAt())
              : stripped.stream().anyMatch(later::contains);
      if (2 * stripped.size() >= lines.size() && known && !inNames && markers.isEmpty()) {
        markers.add(marker);
      }
    }
  }

  private void findLabels(List<ArrowLine> lines) {
    Set<String> earlier = new HashSet<>();
    lines.forEach(line -> earlier.addAll(line.parts().subList(0, line.arrows().size())));
    for (Pattern label : LABELS) {
      int labelled = 0;
      boolean known = false;
      for (ArrowLine line : lines) {
        int at = labelAt(last(line), label);
        if (at > 0) {
          labelled++;
          String name = last(line).substring(0, at).strip();
          known |=
              (earlier.contains(name) && !line.parts().contains(name))
                  || (label.equals(IN_BRACKETS) && last(line).contains("="));
        }
      }
      // A few names such as 'Paris (Texas)' may well be meant.
      boolean enough =
          !label.equals(IN_PARENTHESES) || (labelled > 1 && 2 * labelled >= lines.size());
      if (known && enough && earlier.stream().noneMatch(name -> labelAt(name, label) > 0)) {
        labels.add(label);
      }
    }
  }

  /** Where a label begins that is no mere weight, after any quoted name; else -1. */
  private static int labelAt(String part, Pattern label) {
    Matcher found = label.matcher(part);
    if (!found.find(part.startsWith("\"") ? part.indexOf('"', 1) + 1 : 0)) {
      return -1;
    }
    String content = found.group().strip();
    content = content.startsWith(":") ? content.substring(1).strip() : content;
    return ArrowLine.numberAt(" " + content) == 1 ? -1 : found.start();
  }

  private void findLists(List<ArrowLine> lines) {
    Set<String> tails = new HashSet<>();
    Set<String> heads = new HashSet<>();
    for (ArrowLine line : lines) {
      tails.addAll(line.parts().subList(0, line.arrows().size()));
      heads.addAll(line.parts().subList(1, line.parts().size()));
    }
    Set<String> parts = new HashSet<>(tails);
    parts.addAll(heads);
    // A line without heads shows that the others list theirs.
    boolean listed = heads.contains("");
    for (char between : ",;&| ".toCharArray()) {
      boolean some = false;
      boolean whole =
          between == ' '
              && tails.stream()
                  .anyMatch(
                      tail -> !Words.isQuoted(tail) && tail.contains(" ") && !tail.startsWith("{"));
      for (String part : parts) {
        List<String> names = HeadLists.withoutAnd(HeadLists.split(part, between), between);
        // A last number may be a weight, so it is no evidence.
        List<String> sure =
            !listed
                    && names.size() > 1
                    && Decimals.isNumber(names.get(names.size() - 1))
                    && ArrowLine.numberAt(part) > 0
                ? names.subList(0, names.size() - 1)
                : names;
        long known =
            sure.stream()
                .filter(name -> parts.contains(name) || parts.contains('"' + name + '"'))
                .count();
        whole |= sure.size() > 1 && tails.contains(part) && heads.contains(part);
        some |=
            (sure.size() > 1 || part.startsWith("["))
                && (((between == ' ' || between == '&') && !part.startsWith("{"))
                    ? known == sure.size()
                    : known > 0);
      }
      if (some && !whole) {
        separator = between;
        return;
      }
    }
  }

  Bare strip(ArrowLine line) {
    if (line.arrows().isEmpty() || (markers.isEmpty() && labels.isEmpty())) {
      return new Bare("", line, "");
    }
    List<String> parts = new ArrayList<>(line.parts());
    String marker = "";
    for (Pattern pattern : markers) {
      Matcher found = pattern.matcher(parts.get(0));
      marker = found.lookingAt() ? found.group() : "";
    }
    parts.set(0, parts.get(0).substring(marker.length()));
    String last = last(line);
    int end = last.length();
    for (Pattern label : labels) {
      int at = labelAt(last, label);
      end = at > 0 ? Math.min(at, end) : end;
    }
    parts.set(line.arrows().size(), last.substring(0, end).strip());
    return new Bare(
        marker, new ArrowLine(parts, line.arrows(), line.remark()), last.substring(end));
  }

  /** The weight in a label such as {@code [weight=2]}, or nothing. */
  static String weightIn(String label) {
    Matcher weight = WEIGHT.matcher(label);
    return weight.find() ? weight.group(1) : "";
  }

  boolean hasLabels() {
    return !labels.isEmpty();
  }

  boolean hasLists() {
    return separator != 0;
  }

  List<String> split(String list) {
    return HeadLists.withoutAnd(HeadLists.split(list, separator), separator);
  }

  /** Phrases on what is not read as part of a name. */
  List<String> describe() {
    List<String> phrases = new ArrayList<>();
    if (!markers.isEmpty()) {
      phrases.add("what stands before each line's first name is a marker");
    }
    if (!labels.isEmpty()) {
      phrases.add("what follows each line's last name is a label");
    }
    if (hasLists()) {
      phrases.add("an arrow may join lists of names");
    }
    return phrases;
  }
}
