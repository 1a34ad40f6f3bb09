package dev.arcbreak.io.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens a text as a {@link Table}, whichever way it writes its records. */
public final class Records {
  private Records() {}

  /**
   * Opens JSON records, a printed table, or else delimited text. A delimiter of 0 is detected, and
   * any other means delimited text. Only delimited text stays unread until the first row is asked
   * for.
   */
  public static Table open(Text text, char delimiter) throws IOException {
    boolean open = delimiter == 0 && !text.isSheet();
    if (open && areJson(text, List.of())) {
      return json(text, List.of(), null);
    }
    return open && arePrinted(text) ? printed(text) : Table.of(text, delimiter);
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

  /** Tells whether the text is JSON that holds records; {@code paths} are fields asked for. */
  public static boolean areJson(Text text, List<String> paths) throws IOException {
    return JsonLimits.mayBeginWith("{[", text.head()) && JsonPlan.of(text, paths) != null;
  }

  /** Tells whether the text's first tokens are well-formed JSON. */
  public static boolean beginsAsJson(Text text) {
    String head = text.head();
    try (JsonParser json = JsonLimits.factory().createParser(head.getBytes(UTF_8))) {
      for (int tokens = 0; tokens < 8; tokens++) {
        json.nextToken();
      }
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }

  /**
   * Tells whether JSON can be nothing but records: it has a value on each line, or parallel lists
   * that are named as an arc's ends are.
   */
  public static boolean areSurelyJson(Text text, List<String> paths) throws IOException {
    JsonPlan plan = JsonPlan.of(text, paths);
    return plan != null && plan.sign() == JsonPlan.Sign.SURE;
  }

  /**
   * Opens JSON records. Nested fields are columns with dotted names, as {@code paths} are.
   *
   * @param places is told where each record stands, unless the records are parallel lists or have
   *     labels
   */
  public static Table json(Text text, List<String> paths, @Nullable Consumer<JsonPlace> places)
      throws IOException {
    JsonPlan plan = JsonPlan.of(text, paths);
    if (plan == null) {
      throw text.error(
          0,
          "found no records: expected an object on each line, a list of objects, or parallel lists");
    }
    JsonRows rows = new JsonRows(text, plan, paths, places);
    return Table.of(text, rows, rows.hasHeader(), plan.describe());
  }
}
