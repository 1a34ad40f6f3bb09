package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.records.ColonRows;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.records.WeightedRows;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.table.TableArcs;
import dev.arcbreak.io.table.TableCodec;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A record for each vertex, with its heads: {@code a: b c}, {@code a b c}, or lists in a table. */
public final class AdjacencyCodec implements Codec {
  private static final Pattern WEIGHTED_HEAD =
      Pattern.compile("(?:(.{1,200}?) ?[:=( ] ?)?[\\d.]{1,30}\\)?");

  @Override
  public void read(Collector into) throws IOException {
    open(into).readAll();
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    return open(again).lineOf(arc);
  }

  private static TableArcs open(Collector into) throws IOException {
    Text text = into.text;
    char delimiter = into.options.reading().delimiter();
    if (delimiter == 0 && WeightedRows.fit(Words.dataLines(text))) {
      Table table = Table.of(text, new WeightedRows(text), true, "a weight with each head");
      return new TableArcs(table, into.layOut(table), into);
    } else if (hasColons(into)) {
      Table table = Table.of(text, new ColonRows(text), false, "");
      table.allowAnyWidth();
      if (!into.options.reading().has("format") && areBallots(table)) {
        throw text.error(
            0,
            "these look like ballots, each after its count; use 'arcbreak rank', or give --format adjacency if the numbers are vertices");
      }
      refuseWeights(table);
      into.note("arcs from the name before each colon to those after it");
      return new TableArcs(table, Layout.ofHeadLists(), into);
    }
    Table table = Records.open(text, delimiter);
    if (table.isDelimited()
        && delimiter == 0
        && !text.isSheet()
        && (table.evenRows() == 0 || isBetweenBlanks(table))) {
      table = Table.ofBlanks(text);
      refuseWeights(table);
    }
    Reading lists = into.options.reading().with("format", "adjacency");
    // Lines of any length are lists here, so none is a title by its shape.
    boolean untitled = table.isBetweenBlanks() && !lists.has("skip");
    return new TableArcs(table, into.layOut(table, untitled ? lists.with("skip", 0) : lists), into);
  }

  /** A vertex has one line and is some line's head; a count need be neither. */
  private static boolean areBallots(Table table) {
    List<List<String>> rows = table.sample();
    List<String> tails = rows.stream().map(row -> row.get(0)).toList();
    return Decimals.areNumbers(tails)
        && rows.stream().allMatch(row -> row.size() > 2)
        && (Set.copyOf(tails).size() < tails.size()
            || rows.stream().noneMatch(Decimals::areNumbers));
  }

  private static boolean hasColons(Collector into) {
    return into.options.reading().delimiter() == 0
        && ColonRows.fit(Words.dataLines(into.text), false);
  }

  /**
   * In {@code a b,c} the commas divide a list, and blanks the fields. Had tabs divided names with
   * spaces, detection would have found a table.
   */
  private static boolean isBetweenBlanks(Table table) {
    if (table.delimiter() == '\t') {
      return table.sample().stream()
          .flatMap(List::stream)
          .noneMatch(cell -> cell.contains(" ") || cell.isEmpty());
    }
    long spaced = table.sample().stream().filter(row -> row.get(0).contains(" ")).count();
    return !table.text().source().extension().equals("csv") && 2 * spaced > table.evenRows();
  }

  /** Heads such as {@code b(2)}, {@code b:2} or {@code b 2} would pass for other names. */
  private static void refuseWeights(Table table) throws InputException {
    Set<String> tails = table.sample().stream().map(row -> row.get(0)).collect(Collectors.toSet());
    boolean some = false;
    for (List<String> row : table.sample()) {
      Matcher weighted = WEIGHTED_HEAD.matcher(row.get(row.size() - 1));
      if (row.size() > 1) {
        if (!weighted.matches()
            || tails.contains(weighted.group())
            || (weighted.group(1) == null && Decimals.isNumber(row.get(0)))) {
          return;
        }
        some |=
            tails.contains(weighted.group(1) == null ? row.get(row.size() - 2) : weighted.group(1))
                && (weighted.group(1) != null || row.size() > 2);
        for (String head : row.subList(1, row.size() - 1)) {
          Matcher earlier = WEIGHTED_HEAD.matcher(head);
          some |= earlier.matches() && !tails.contains(head) && tails.contains(earlier.group(1));
        }
      }
    }
    if (some) {
      throw table
          .text()
          .error(0, "the heads in these lists have weights; write 'from to weight' for each arc");
    }
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    boolean colons = hasColons(again);
    TableArcs arcs = open(again);
    if (arcs.table.isDelimited() && !again.text.isSheet()) {
      TableCodec.copy(arcs, again, edit, out);
      return;
    } else if (arcs.table.declaresHeader()
        || (!colons
            && !(arcs.table.isBetweenBlanks()
                && arcs.layout.header().isEmpty()
                && arcs.layout.columns().to() == 1))) {
      throw edit.error("these lists cannot be written back; write .csv or .adjlist instead");
    }
    for (String line : again.text.headLines()) {
      if (Words.isData(line)) {
        break;
      }
      out.append(line).append('\n');
    }
    HeadLists lists = arcs.layout.lists();
    writeLists(edit.remainder(), colons, lists == null ? ' ' : lists.separator(), out);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    writeLists(edit, !edit.extension().equals("adjlist"), ' ', out);
  }

  private static void writeLists(Edit edit, boolean colons, char separator, Writer out)
      throws IOException {
    Successors lists = new Successors(edit);
    if (edit.graph.isWeighted()) {
      throw edit.cannotHold("weights");
    }
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      out.append(spell(edit, vertex, colons)).append(colons ? ":" : "");
      char gap = ' ';
      for (int arc : lists.arcsFrom(vertex)) {
        out.append(gap).append(spell(edit, edit.head(arc), colons));
        gap = separator;
      }
      out.append('\n');
    }
  }

  private static String spell(Edit edit, int vertex, boolean colons) throws InputException {
    String name = edit.names.get(vertex);
    if (name.isEmpty()
        || name.contains(" # ")
        || name.startsWith("{")
        || name.chars().anyMatch(c -> c < ' ' || "\"\\,;|".indexOf(c) >= 0)) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    boolean quoted = Quotes.areNeeded(name) || (colons && "'[-".indexOf(name.charAt(0)) >= 0);
    return quoted ? '"' + name + '"' : name;
  }
}
