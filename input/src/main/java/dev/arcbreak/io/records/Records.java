package dev.arcbreak.io.records;

import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Opens a text as a {@link Table}, whichever way it writes its records. */
public final class Records {
  private Records() {}

  /** Opens JSON records, a printed table, or else delimited text, which alone stays unread. */
  public static Table open(Text text) throws IOException {
    boolean open = text.reading().delimiter() == 0 && !text.isSheet();
    if (open && areJson(text)) {
      return JsonRows.open(text, List.of(), null);
    }
    Table table = open && arePrinted(text) ? printed(text) : Table.of(text);
    return open && table.isDelimited() && table.evenRows() == 0 ? Table.ofBlanks(text) : table;
  }

  /** Tells whether the text is what a database, a data frame or a program prints. */
  public static boolean arePrinted(Text text) {
    return PrintedRows.fit(text) || LiteralRows.fit(text);
  }

  public static Table printed(Text text) throws IOException {
    if (LiteralRows.fit(text)) {
      return Table.of(text, LiteralRows.of(text), true, "a printed value");
    }
    PrintedRows rows = new PrintedRows(text);
    return Table.of(text, rows, rows.hasHeader, "a printed table");
  }

  private static boolean areJson(Text text) throws IOException {
    String start = text.head().stripLeading();
    return Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith)
        && JsonPlan.of(text, JsonReader.head(text), List.of()) != null;
  }
}
