package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds which fields of a table's records hold the arcs, from its first rows. It leaves the table
 * at the start of its data, and its notes and warnings with the text's findings.
 */
public final class LayoutFinder {
  private static final int COMMENTS_READ = 10;

  private final Table table;
  private final ColumnOptions options;
  private final Findings findings;

  private LayoutFinder(Table table, ColumnOptions options) {
    this.table = table;
    this.options = options;
    this.findings = table.text().findings();
  }

  /** Finds the layout of a new table. A decimal mark of 0 is detected. */
  public static Layout find(Table table, ColumnOptions options, char decimalMark)
      throws IOException {
    return new LayoutFinder(table, options).find(decimalMark, false);
  }

  /** The same for a table that is known to list several heads in a row. */
  public static Layout findLists(Table table, ColumnOptions options, char decimalMark)
      throws IOException {
    return new LayoutFinder(table, options).find(decimalMark, true);
  }

  /** Only passes over a new table's title and header, for a file whose layout is known. */
  public static void passTop(Table table, ColumnOptions options) {
    start(table, Top.find(table, options));
  }

  private static Top start(Table table, Top top) {
    if (top.hasHeader()) {
      table.startAfter(top.first() - 1);
    } else {
      table.startAt(top.first());
    }
    if (table.isBetweenBlanks()) {
      table.allowAnyWidth();
    }
    return top;
  }

  private Layout find(char decimalMark, boolean listed) throws IOException {
    if (options.asWritten()) {
      table.keepFooters();
    } else if (!options.picksEnds()) {
      heedDeclaredKinds();
    }
    if (!table.isBetweenBlanks() && table.evenRows() == 0 && !table.sample().isEmpty()) {
      table.next();
      throw table.error(
          "expected at least two cells, 'from' and 'to'"
              + (table.isDelimited() ? "; if they are there, give --delimiter" : ""));
    }
    boolean bare = listed && table.isBetweenBlanks() && !options.promisesHeader();
    Top top = start(table, bare ? Top.NONE : Top.find(table, options));
    if (!table.isBetweenBlanks()) {
      findings.note(table.describe());
    }
    Profile profile = new Profile(table, top.first());
    if (options.from() == null) {
      refuseUndirectedRows(profile);
    }
    Ends ends = new Ends(profile, options);
    HeadLists.Found spread = HeadLists.acrossColumns(profile, options, listed);
    Columns columns = spread == null ? ends.choose() : spread.columns();
    HeadLists lists =
        spread == null ? HeadLists.withinCells(profile, columns, options, listed) : spread.lists();
    boolean usual = lists == null && ends.areUsual(columns);
    if (spread != null && table.header().isEmpty()) {
      table.allowAnyWidth();
    }
    if (!usual) {
      Description.give(profile, columns, lists, options);
    }
    Description.warnOfOtherWeights(profile, columns, options);
    Layout.Dialect dialect =
        new Layout.Dialect(
            table.delimiter(),
            table.firstLine(),
            table.quotesAll(),
            markOf(profile, columns, decimalMark));
    return new Layout(
        dialect,
        table.header(),
        table.width(),
        columns,
        lists,
        EndCells.find(profile, columns, options, listed),
        usual,
        top.declaredArcs(),
        ends.rival());
  }

  private char markOf(Profile profile, Columns columns, char given) {
    Decimals decimals = table.decimals(given);
    for (List<String> row : profile.rows()) {
      if (columns.weight() >= 0 && columns.weight() < row.size()) {
        decimals.isAmbiguous(row.get(columns.weight()));
      }
    }
    return decimals.mark();
  }

  /** KONECT's and SNAP's files say in their first comments what kind of graph they hold. */
  private void heedDeclaredKinds() throws InputException {
    List<String> head = table.text().headLines();
    for (int line = 0; line < Math.min(COMMENTS_READ, head.size()); line++) {
      String comment = head.get(line);
      if (!comment.startsWith("#") && !comment.startsWith("%") && !comment.startsWith("// ")) {
        return;
      }
      Matcher kind = Declarations.KIND.matcher(comment);
      if (kind.matches()) {
        throw table
            .text()
            .error(
                line + 1,
                kind.group("twoSets") != null
                    ? "the graph is bipartite and its two columns number different things, so it has no"
                        + " cycle; if they do name the same vertices, give --from 1 --to 2"
                    : "the graph is undirected, so no arc can point backward; if its edges do have a"
                        + " direction, give --from 1 --to 2");
      } else if (Declarations.UNDIRECTED.matcher(comment).find()) {
        findings.warn(
            "a comment says that the graph is undirected, but each edge is read as one arc; if the"
                + " edges do have that direction, give --from 1 --to 2");
      }
    }
  }

  /** A class of its own, so that files without comments compile no pattern. */
  private static final class Declarations {
    static final Pattern KIND = Pattern.compile("(?i)%\\h*(sym|(?<twoSets>bip))(\\h+\\w+)?\\h*");
    static final Pattern UNDIRECTED =
        Pattern.compile(
            "(?i)(?<!not |not an )\\bundirected\\b(?!\\h*[:=]\\h*(false|no|0)\\b)"
                + "|\\bdirected\\h*[:=]\\h*(false|no|0)\\b|\\bnot directed\\b");
  }

  /** Gephi gives each edge's direction in a column of its own. */
  private void refuseUndirectedRows(Profile profile) throws InputException {
    int type = -1;
    for (int column = 0; column < table.header().size(); column++) {
      type = table.header().get(column).equalsIgnoreCase("type") ? column : type;
    }
    for (List<String> row : profile.rows()) {
      if (type >= 0 && type < row.size() && row.get(type).equalsIgnoreCase("undirected")) {
        throw table
            .text()
            .error(
                0,
                "the graph is undirected, so no arc can point backward; if its edges do have a direction,"
                    + " give --from and --to");
      }
    }
  }
}
