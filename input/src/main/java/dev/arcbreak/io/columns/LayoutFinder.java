package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds which fields of a table's records hold the arcs, settles that, and notes it. */
public final class LayoutFinder {
  private static final int COMMENTS_READ = 10;
  private static final String OF_DIRECTION = "(?i)type|.*direct(ed|ion|ional)|.*two.?way";

  /** A heading and a cell by which an edge does not just lead from its tail to its head. */
  private static final String OTHERWISE =
      "(?i)type=undirected|directed=(false|no|0)|(is_?)?(bi-?directional|undirected|two[ _-]?way)=(true|yes|1)"
          + "|direction=(<.*|both|back.*|reverse.*|bi.*|undirected|mutual|two.?way)";

  private LayoutFinder() {}

  /** Tells whether some two of these headings name an arc's ends. */
  public static boolean namesEnds(List<String> row) {
    return Ends.DIRECTED.isNamedBy(row);
  }

  /** Tells whether a heading is a usual one for an end or a weight. */
  public static boolean isUsual(String heading) {
    return Vocabulary.FROM.names(heading)
        || Vocabulary.TO.names(heading)
        || Vocabulary.WEIGHT.names(heading);
  }

  /** Passes over a new table's title and header. */
  public static Sample sample(Table table, Reading reading) throws InputException {
    return Sample.of(table, reading, Ends.ARCS::isNamedBy);
  }

  /**
   * Finds the layout of a new table, and leaves that at its data.
   *
   * @param attributes further columns that the caller reads
   * @throws Question if the table does not say where its arcs are
   */
  public static Layout find(Table table, Reading reading, List<String> attributes)
      throws IOException {
    if (!table.isBetweenBlanks() && table.evenRows() == 0 && !table.sample().isEmpty()) {
      table.next();
      throw table.error(
          "expected at least two cells, 'from' and 'to'"
              + (table.isDelimited() ? "; if they are there, give --delimiter" : ""));
    }
    Sample sample = withCommentedHeader(sample(table, reading));
    Decimals decimals = table.decimals(reading.decimalMark());
    if (table.sample().isEmpty()) {
      return new Layout(sample, decimals.mark(), new Columns(0, 1, 2), null, null);
    }
    HeadLists.Run run = HeadLists.acrossColumns(sample);
    List<Column> ends = run == null ? Ends.of(sample) : run.ends();
    Column from = ends.get(0);
    Column to = ends.get(1);
    HeadLists lists = run == null ? HeadLists.withinCells(sample, from, to) : run.lists();
    List<Column> others = new ArrayList<>(sample.columns());
    int lastHead = lists == null ? 0 : lists.lastHead();
    others.removeAll(ends);
    others.removeIf(column -> column.index() > to.index() && column.index() <= lastHead);
    List<Column> spare = new ArrayList<>(others);
    attributes.forEach(name -> spare.removeIf(column -> column.index() == sample.indexOf(name)));
    boolean bareRun = run != null && sample.header().isEmpty() && !reading.has("weight");
    Column weight = bareRun ? null : WeightColumn.of(sample, ends, others, spare);
    if (!reading.hasBothEnds() && !reading.verbatim()) {
      askIfUndirected(sample, from, to);
    }
    EndCells cells = EndCells.find(sample, from, to);
    spare.remove(weight);
    tell(sample, ends, weight, lists, spare);
    if (weight != null) {
      weight.cells().forEach(decimals::isAmbiguous);
    }
    Columns columns = new Columns(from.index(), to.index(), weight == null ? -1 : weight.index());
    return new Layout(sample, decimals.mark(), columns, lists, cells);
  }

  /** NumPy and SNAP write the header as a comment. It gives the columns that no flag does. */
  private static Sample withCommentedHeader(Sample sample) {
    Table table = sample.table();
    Reading reading = sample.reading();
    int above =
        sample.rows().isEmpty() || !sample.header().isEmpty() ? -1 : (int) table.firstLine() - 2;
    String comment = above < 0 ? "" : table.text().headLines().get(above);
    if (Words.isData(comment) || comment.isEmpty() || reading.hasAnEnd()) {
      return sample;
    }
    List<String> words = HeadLists.split(Words.plain(comment).substring(1), table.delimiter());
    int from = Vocabulary.FROM.find(words);
    int to = Vocabulary.TO.find(words);
    int weight = Vocabulary.WEIGHT.find(words);
    if (from < 0
        || to < 0
        || sample.rows().stream().anyMatch(row -> Words.trimmed(row).size() != words.size())) {
      return sample;
    }
    int next = Math.max(from, to) + 1;
    if (!reading.has("weight") && weight >= 0) {
      reading = reading.with("weight", weight + 1);
    } else if (!reading.has("weight")
        && next < words.size()
        && !WeightColumn.mayMeasure(words.get(next))) {
      reading = reading.with("weight", Reading.NONE);
    }
    Reading placed = reading.with("from", from + 1).with("to", to + 1);
    return new Sample(table, placed, sample.rows(), sample.columns());
  }

  /** KONECT's and SNAP's files say so in their first comments, and Gephi's in a column. */
  private static void askIfUndirected(Sample sample, Column from, Column to) throws Question {
    String doubt = null;
    List<String> head = sample.table().text().headLines();
    for (String comment : head.subList(0, Math.min(COMMENTS_READ, head.size()))) {
      if (Words.isData(comment) && !comment.startsWith("// ")) {
        break;
      } else if (comment.matches("(?i)%\\h*bip(\\h+\\w+)?\\h*")) {
        doubt =
            "the graph is bipartite and its two columns number different things, so it has no cycle";
      } else if (comment.matches(
          "(?i)%\\h*sym(\\h+\\w+)?\\h*"
              + "|.*((?<!not |not an )\\bundirected\\b(?!\\h*[:=]\\h*(false|no|0)\\b)"
              + "|\\bdirected\\h*[:=]\\h*(false|no|0)\\b|\\bnot directed\\b).*")) {
        doubt = "a comment says that the graph is undirected, so no arc can point backward";
      }
    }
    for (Column column : sample.columns()) {
      if (column.heading().matches(OF_DIRECTION)
          && column.any(cell -> (column.heading() + "=" + cell).matches(OTHERWISE))) {
        doubt =
            column.label() + " says that edges are undirected or reversed, and a row is one arc";
      }
    }
    if (doubt != null) {
      // Naming the ends would make a table of what are lists.
      Choice asWritten =
          HeadLists.areDeclared(sample.reading()) || sample.table().declaresHeader()
              ? Choice.verbatim("the arcs as they are written")
              : Ends.choice(from, to);
      throw sample.ask(doubt, asWritten);
    }
  }

  private static void tell(
      Sample sample,
      List<Column> ends,
      @Nullable Column weight,
      @Nullable HeadLists lists,
      List<Column> spare) {
    Table table = sample.table();
    Findings findings = sample.findings();
    Column from = ends.get(0);
    Column to = ends.get(1);
    boolean run = lists != null && lists.listColumn() < 0;
    findings.settle("from", from.word());
    findings.settle("to", to.word());
    findings.settle("weight", weight == null ? Reading.NONE : weight.word());
    findings.settle(
        "lists", run ? Reading.COLUMNS : Reading.nameOf(lists == null ? 0 : lists.separator()));
    boolean bare = table.isBetweenBlanks() && sample.header().isEmpty();
    int above = table.sample().size() - sample.rows().size();
    if (!table.isBetweenBlanks()) {
      findings.note(table.describe());
    } else if (above > (bare ? 0 : 1)) {
      findings.note("skipped " + InputException.quote(String.join(" ", table.sample().get(0))));
    }
    boolean unweighted = sample.reading().unweighted();
    if (bare && to.index() == 1 && lists == null && (weight != null || unweighted)) {
      return;
    }
    findings.note(
        (sample.header().isEmpty() ? "no header; " : "")
            + ("arcs from " + end(from, lists) + " to " + end(to, lists))
            + (run ? " and the columns after it" : "")
            + (weight == null || unweighted ? "" : ", weights from " + weight.label()));
    spare.removeIf(
        column -> sample.header().isEmpty() ? column.values().isEmpty() : column.isIndex());
    if (!spare.isEmpty()) {
      findings.note("unused: " + Figures.some(spare, Column::label));
    }
  }

  private static String end(Column column, @Nullable HeadLists lists) {
    return (lists != null && lists.listColumn() == column.index() ? "each name in " : "")
        + column.label();
  }
}
