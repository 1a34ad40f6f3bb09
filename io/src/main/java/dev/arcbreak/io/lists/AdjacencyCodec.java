package dev.arcbreak.io.lists;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.records.ListedRows;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.table.TableArcs;
import dev.arcbreak.io.table.TableCopy;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A record for each vertex, with its heads: {@code a: b c}, {@code a b c}, or lists in a table. */
public final class AdjacencyCodec implements Codec {
  private static final Pattern UNFIT = Pattern.compile("\\A\\z|^\\{| # |[\\x00-\\x1f\"\\\\,;|]");

  @Override
  public void read(Collector into) throws IOException {
    open(into).readAll();
  }

  private static TableArcs open(Collector into) throws IOException {
    Text text = into.text;
    Reading reading = into.reading;
    if (areTyped(into)) {
      Table table = Table.of(text, new ListedRows(text), true, "a list of heads after each name");
      if (!reading.has("format")) {
        askAboutNumbers(table, into);
      }
      return new TableArcs(table, reading.with("lists", Reading.NONE), into);
    }
    Table table = Records.open(text);
    if (table.isDelimited() && reading.delimiter() == 0 && isBetweenBlanks(table)) {
      table = Table.ofBlanks(text);
    }
    // Lines of any length are lists here, so none is a title by its shape.
    reading = table.isBetweenBlanks() && !reading.has("skip") ? reading.with("skip", 0) : reading;
    return new TableArcs(table, reading.with("format", "adjacency"), into);
  }

  private static boolean areTyped(Collector into) {
    return into.reading.delimiter() == 0 && ListedRows.fit(Words.dataLines(into.text), false);
  }

  /** Numbers on one side of the colons alone may be counts of ballots, or weights. */
  private static void askAboutNumbers(Table table, Collector into) throws Question {
    Set<String> tails = new HashSet<>();
    List<String> heads = new ArrayList<>();
    int returns = 0;
    for (int row = 1; row < table.sample().size(); row++) {
      String tail = table.sample().get(row).get(0);
      returns += tails.add(tail) || tail.equals(table.sample().get(row - 1).get(0)) ? 0 : 1;
      heads.addAll(Words.trimmed(table.sample().get(row).subList(1, 2)));
    }
    boolean numbered = heads.stream().anyMatch(Decimals::isNumber);
    boolean weighted = table.sample().get(0).size() > 2;
    String doubt;
    if (tails.stream().allMatch(Decimals::isNumber) && !numbered && heads.size() > tails.size()) {
      doubt = "these look like ballots, each after its count; if so, use 'arcbreak rank'";
    } else if (returns > 1 && Collections.disjoint(tails, heads)) {
      doubt =
          "the words before the colons repeat as fields' names do; if so, export the arcs as CSV";
    } else if (numbered && !weighted && tails.stream().noneMatch(Decimals::isNumber)) {
      doubt = "the heads may have weights; if so, write 'from to weight' for each arc";
    } else {
      return;
    }
    throw into.text.ask(doubt, HeadLists.AS_LISTS);
  }

  /**
   * In {@code a b,c} the commas divide a list, and blanks the fields. Tabs are blanks too, unless
   * they divide names with spaces or leave a cell empty.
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

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    boolean colons = areTyped(again);
    TableArcs arcs = open(again);
    Table table = arcs.table;
    if (table.isDelimited()) {
      new TableCopy(arcs, edit, out).run(again);
      return;
    }
    boolean bare = table.isBetweenBlanks() && table.header().isEmpty();
    if (colons ? table.width() > 2 : !bare || arcs.layout.columns().to() != 1) {
      throw edit.cannotCopy("these lists", ".csv or .adjlist");
    }
    Map<Long, Integer> tailAt = new HashMap<>();
    while (table.next()) {
      tailAt.putIfAbsent(table.line(), edit.names.indexOf(arcs.name(0)));
    }
    HeadLists lists = arcs.layout.lists();
    Groups heads = MetisCodec.byTail(edit);
    char separator = lists == null ? ' ' : lists.separator();
    // Comments and remarks stay, and each vertex's list is written anew where it first stood.
    BitSet done = new BitSet();
    try (Text text = again.text.reopen()) {
      for (Lines lines = new Lines(text); lines.next(); ) {
        int vertex = tailAt.getOrDefault(lines.number(), -1);
        String remark =
            lines.line().substring(lines.isData() ? Words.withoutRemark(lines.line()).length() : 0);
        if (vertex >= 0 && !done.get(vertex) && !edit.removes(vertex)) {
          done.set(vertex);
          out.append(line(edit, heads, vertex, colons, separator) + remark + lines.ending());
        } else if (!remark.isBlank()) {
          out.append(remark.substring(lines.isData() ? 1 : 0)).append(lines.ending());
        }
      }
    }
    BitSet lone = edit.isolated();
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      if (!done.get(vertex) && (lone.get(vertex) || heads.size(vertex) > 0)) {
        out.append(line(edit, heads, vertex, colons, separator)).append('\n');
      }
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    Groups heads = MetisCodec.byTail(edit);
    if (edit.graph.isWeighted()) {
      throw edit.cannotHold("weights");
    }
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      out.append(line(edit, heads, vertex, !edit.extension().equals("adjlist"), ' ')).append('\n');
    }
  }

  private static String line(Edit edit, Groups heads, int vertex, boolean colons, char separator)
      throws InputException {
    StringBuilder line = new StringBuilder(spell(edit, vertex, colons)).append(colons ? ":" : "");
    char gap = ' ';
    for (int arc : heads.members(vertex)) {
      line.append(gap).append(spell(edit, edit.head(arc), colons));
      gap = separator;
    }
    return line.toString();
  }

  private static String spell(Edit edit, int vertex, boolean colons) throws InputException {
    String name = edit.name(vertex, UNFIT.asPredicate());
    boolean quoted = Quotes.areNeeded(name) || (colons && "'[-".indexOf(name.charAt(0)) >= 0);
    return quoted ? '"' + name + '"' : name;
  }
}
