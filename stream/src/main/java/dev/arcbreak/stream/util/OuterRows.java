package dev.arcbreak.stream.util;

import dev.arcbreak.io.columns.LastLook;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Asks about a first row that counts the others, and a last one that only ends the list, in a file
 * that is too long for the sample of its top to show either.
 */
public record OuterRows(Table top, Reading reading) {
  /** Takes the number of all rows, which is found only if the first may count them. */
  public void checkFirst(LongSupplier rows) throws Question {
    List<String> first =
        top.isAllInSample() || top.sample().isEmpty() ? List.of() : top.sample().get(0);
    if (!reading.has("header")
        && (first.size() == 2 || first.size() == 3)
        && Decimals.areNumbers(first)
        && rows.getAsLong() == Decimals.wholeNumber(first.get(first.size() - 1)) + 1) {
      throw LastLook.askIfCounts(top);
    }
  }

  /** No names are held, so only the sample can show that the tail is a vertex. */
  public void checkLast(String tail, String head) throws Question {
    if (!reading.verbatim()
        && Footers.mayClose(tail, head)
        && top.sample().stream().noneMatch(row -> row.contains(tail))) {
      String doubt = " may be an arc; if it only ends the list, remove it";
      throw top.ask(
          0,
          InputException.quote(tail + " " + head) + doubt,
          Choice.of("the names as they are written", "verbatim", "true"));
    }
  }
}
