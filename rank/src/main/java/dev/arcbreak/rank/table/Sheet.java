package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.BallotText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Goes through a table's rows, and tells what its first rows show of a column. */
public final class Sheet {
  /** What is done at each row. An {@link IllegalArgumentException} gets the row's line. */
  public interface RowAction {
    void run() throws InputException;
  }

  public final Table table;
  public final Decimals decimals;

  public Sheet(Fit fit) {
    table = fit.sample().table();
    decimals = table.decimals(fit.reading().decimalMark());
  }

  public static List<Column> where(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Tells whether a first row that was taken for data has nothing in common with the others. */
  public static boolean mayBeHeaded(Sample sample) {
    List<List<String>> rows = sample.rows();
    if (!sample.header().isEmpty() || sample.reading().has("header") || rows.size() < 3) {
      return false;
    }
    Set<String> below = rows.stream().skip(1).flatMap(List::stream).collect(Collectors.toSet());
    return rows.get(0).stream()
        .noneMatch(c -> Decimals.isNumber(c) || (!c.isEmpty() && below.contains(c)));
  }

  public void forEachRow(RowAction action) throws IOException {
    while (table.next()) {
      try {
        action.run();
      } catch (IllegalArgumentException fault) {
        throw table.error(String.valueOf(fault.getMessage()));
      }
    }
    decimals.tell(table.text().findings());
  }

  public String text(Column column) throws InputException {
    table.check(column.index());
    return Words.trim(table.name(column.index()));
  }

  /** This row's name, as it is spelled here, in a column that must have one. */
  public String name(Column column) throws InputException {
    String name = text(column);
    if (name.isEmpty()) {
      throw table.error("the cell in " + column.label() + " is empty; fill it in or drop the row");
    }
    return name;
  }

  public List<String> texts(List<Column> columns) throws InputException {
    List<String> texts = new ArrayList<>(columns.size());
    for (Column column : columns) {
      texts.add(text(column));
    }
    return texts;
  }

  /** How many ballots this row stands for. */
  public long count(Fit fit) throws InputException {
    return fit.has("weight") ? BallotText.ballotCount(text(fit.of("weight").get(0))) : 1;
  }
}
