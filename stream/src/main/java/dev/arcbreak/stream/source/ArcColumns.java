package dev.arcbreak.stream.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which fields hold an arc's tail, head and weight, counted from 0.
 *
 * @param weight -1 if there is none
 */
record ArcColumns(int from, int to, int weight) {
  /** Headings, the most telling first. They match those of the in-memory readers. */
  private static final List<String> FROM =
      words(
          "from source src tail origin parent caller sender winner predecessor before pre start von"
              + " quelle origen node1 v1 u importer package module task");

  private static final List<String> TO =
      words(
          "to target dst dest destination tgt head child callee receiver recipient loser successor"
              + " after post end nach ziel destino cible node2 v2 v imported imports dependency"
              + " dependson requires needs");
  private static final List<String> WEIGHT =
      words("weight weights cost count value w amount capacity gewicht poids peso");
  private static final Pattern PADDING =
      Pattern.compile("^(id|name|node|vertex|edge)(?=..)|(?<=..)(node|vertex|edge)?(id|name)?$");

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Whether the row names both ends, by the caller's headings or the usual ones. */
  static boolean areNamedBy(List<String> row, Choices choices) {
    if (isHeading(choices.from) || isHeading(choices.to)) {
      return (!isHeading(choices.from) || indexOf(row, choices.from) >= 0)
          && (!isHeading(choices.to) || indexOf(row, choices.to) >= 0);
    }
    return find(row, FROM) >= 0 && find(row, TO) >= 0 && row.stream().noneMatch(Numbers::isNumber);
  }

  static boolean namesWeight(List<String> row) {
    return find(row, WEIGHT) >= 0;
  }

  static boolean isHeading(@Nullable String choice) {
    return choice != null && !choice.matches("\\d{1,6}");
  }

  /** Picks the columns; the header is empty if there is none. */
  static ArcColumns choose(
      List<String> header, List<List<String>> rows, boolean isTable, Choices choices)
      throws BadLine {
    int from = pick(header, choices.from, FROM);
    int to = pick(header, choices.to, TO);
    int weight = pick(header, choices.weight, WEIGHT);
    if (from < 0 || to < 0) {
      List<Integer> taken = List.of(from, to, weight);
      List<Integer> free =
          IntStream.range(0, header.isEmpty() ? 5 : header.size())
              .filter(i -> !taken.contains(i) && (header.isEmpty() || !header.get(i).isEmpty()))
              .boxed()
              .toList();
      int missing = (from < 0 ? 1 : 0) + (to < 0 ? 1 : 0);
      int next = free.size() > missing ? free.get(missing) : -1;
      boolean nextIsWeight =
          weight < 0
              && next >= 0
              && (rows.stream()
                      .anyMatch(row -> next < row.size() && Numbers.isNumber(row.get(next)))
                  || (header.isEmpty() && !isTable));
      if (free.size() < missing
          || (!header.isEmpty() && free.size() > missing + (nextIsWeight ? 1 : 0))) {
        throw new BadLine("cannot tell which columns hold the arcs; give --from and --to");
      }
      to = to < 0 ? free.get(missing - 1) : to;
      from = from < 0 ? free.get(0) : from;
      weight = nextIsWeight ? next : weight;
    }
    if (from == to) {
      throw new BadLine("--from and --to name the same column");
    }
    boolean weighted = !choices.unweighted && weight != from && weight != to;
    return new ArcColumns(from, to, weighted ? weight : -1);
  }

  /** Such as {@code arcs from 'winner' to 'loser', weights from column 3}. */
  String describe(List<String> headings) {
    IntFunction<String> label =
        column ->
            headings.isEmpty() ? "column " + (column + 1) : BadLine.quote(headings.get(column));
    return (headings.isEmpty() ? "no header; arcs from " : "arcs from ")
        + label.apply(from)
        + " to "
        + label.apply(to)
        + (weight < 0 ? ", no weights" : ", weights from " + label.apply(weight));
  }

  private static int pick(List<String> header, @Nullable String choice, List<String> usual)
      throws BadLine {
    if (choice == null) {
      return find(header, usual);
    }
    int column = indexOf(header, choice);
    column = column >= 0 || isHeading(choice) ? column : Integer.parseInt(choice) - 1;
    if (column < 0 || (!header.isEmpty() && column >= header.size())) {
      throw new BadLine("there is no column '" + choice + "'; give a heading, or a number from 1");
    }
    return column;
  }

  static int indexOf(List<String> header, @Nullable String heading) {
    for (int column = 0; heading != null && column < header.size(); column++) {
      byte[] bytes = header.get(column).getBytes(StandardCharsets.ISO_8859_1);
      if (new String(bytes, StandardCharsets.UTF_8).equalsIgnoreCase(heading.strip())) {
        return column;
      }
    }
    return -1;
  }

  private static int find(List<String> header, List<String> usual) {
    List<String> keys =
        header.stream()
            .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
            .map(letters -> PADDING.matcher(letters).replaceAll(""))
            .toList();
    return usual.stream().mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }
}
