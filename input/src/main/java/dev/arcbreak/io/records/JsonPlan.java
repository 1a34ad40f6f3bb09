package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in a JSON text its records stand, as far as its beginning shows.
 *
 * @param path the fields that lead to them; a list on the way stands for its first item
 * @param headings the names of the columns, where records are lists and the text names them apart
 */
public record JsonPlan(Form form, List<String> path, List<String> headings, Sign sign) {
  private static final int MOST_WRAPPERS = 3;

  /** How the records are arranged. */
  public enum Form {
    /** A record on each line. */
    LINES,
    /** A list of records, or an object from row labels to records. */
    LIST,
    /** An object with a list for each column, or with an object from row labels to cells. */
    COLUMNS
  }

  /** What says that the records are the arcs, the weakest first. */
  public enum Sign {
    NONE,
    CALLED_DATA,
    NAMES_ENDS,
    /** They can be nothing else. */
    SURE
  }

  /** Takes the values of the text's head, and the fields that are asked for. */
  public static @Nullable JsonPlan of(Text text, List<JsonValue> head, List<String> wanted) {
    JsonValue first = head.get(0);
    List<JsonPlan> found = search(first, List.of(), wanted);
    boolean isLine =
        Set.of("jsonl", "ndjson").contains(text.source().extension())
            || (found.isEmpty() && isOneRecord(first, wanted));
    if ((first.isObject() && isLine)
        || (head.size() > 1 && first.isNested() && head.get(1).isNested())) {
      return new JsonPlan(Form.LINES, List.of(), List.of(), Sign.SURE);
    }
    return found.stream()
        .max(Comparator.comparing(plan -> plan.namesEnds() ? Sign.NAMES_ENDS : plan.sign))
        .filter(best -> best.sign != Sign.NONE || found.size() == 1)
        .orElse(null);
  }

  private boolean namesEnds() {
    return sign.compareTo(Sign.NAMES_ENDS) >= 0;
  }

  /** JSON Lines of one line look like any other object. */
  private static boolean isOneRecord(JsonValue object, List<String> wanted) {
    return isFlat(object)
        ? namesEnds(object.keys(), wanted)
        : object.items().stream().noneMatch(JsonValue::isList)
            && wanted.stream().filter(dotted(object).toList()::contains).count() > 1;
  }

  private static List<JsonPlan> search(JsonValue value, List<String> path, List<String> wanted) {
    List<JsonPlan> found = new ArrayList<>();
    if (value.isList() && value.size() > 0 && value.get(0).isObject()) {
      if (value.size() == 1) {
        search(value.get(0), path, wanted).stream().filter(JsonPlan::namesEnds).forEach(found::add);
      }
      boolean isData = String.join(".", path).matches("data|rows|records|results");
      boolean hasEnds = namesEnds(dotted(value.get(0)).toList(), wanted);
      Sign sign = hasEnds ? Sign.NAMES_ENDS : isData ? Sign.CALLED_DATA : Sign.NONE;
      return found.isEmpty() ? List.of(new JsonPlan(Form.LIST, path, List.of(), sign)) : found;
    } else if (value.isList() && value.size() > 1 && path.isEmpty() && isHeaded(value.items())) {
      found.add(new JsonPlan(Form.LIST, path, List.of(), Sign.SURE));
    } else if (value.isObject() && path.size() <= MOST_WRAPPERS) {
      JsonPlan own = planOf(value, path, wanted);
      if (own != null) {
        return List.of(own);
      }
      value.items().forEach(inner -> found.addAll(search(inner, with(path, inner), wanted)));
    }
    return found;
  }

  private static boolean isHeaded(List<JsonValue> rows) {
    List<String> first = plainItems(rows.get(0));
    return LayoutFinder.namesEnds(first)
        && first.get(0).length() > 2
        && first.stream().noneMatch(cell -> cell.matches(".*\\d"))
        && rows.stream().skip(1).allMatch(row -> Collections.disjoint(first, plainItems(row)));
  }

  private static @Nullable JsonPlan planOf(
      JsonValue object, List<String> path, List<String> wanted) {
    List<String> headings = plainItems(object.field("columns"));
    // The same labels above and on the left are those of a matrix.
    boolean headed = !headings.isEmpty() && !headings.equals(plainItems(object.field("index")));
    List<String> columns = new ArrayList<>();
    boolean fillsHead = false;
    for (JsonValue field : object.items()) {
      String name = String.valueOf(field.key);
      List<String> cells = plainItems(field);
      boolean hasRows = field.isList() && field.size() > 0 && field.get(0).isList();
      if (headed && hasRows && name.matches("data|rows|values")) {
        return new JsonPlan(Form.LIST, with(path, field), headings, Sign.SURE);
      } else if (!headed
          && field.isList()
          && cells.stream().anyMatch(cell -> name.contains("/") || object.field(cell) != null)) {
        return null; // The lists of a module's imports name other modules, which are fields too.
      } else if (!cells.isEmpty()) {
        columns.add(name);
        fillsHead |= cells.size() > 1000;
      }
    }
    if (namesEnds(columns, wanted)
        || (columns.size() <= 3
            && columns.stream().map(JsonPlan::placeOf).toList().containsAll(List.of(0, 1)))
        || (fillsHead
            && columns.size() < 3
            && (LayoutFinder.isUsual(columns.get(0)) || wanted.contains(columns.get(0))))) {
      Sign sign = path.isEmpty() ? Sign.SURE : Sign.NAMES_ENDS;
      return new JsonPlan(Form.COLUMNS, path, List.of(), sign);
    }
    boolean labelled =
        object.size() > 1
            && object.items().stream().allMatch(JsonValue::isObject)
            && isFlat(object.get(0))
            && namesEnds(object.get(0).keys(), wanted);
    return labelled ? new JsonPlan(Form.LIST, path, List.of(), Sign.NAMES_ENDS) : null;
  }

  /**
   * Returns 0 for the tails among parallel lists, 1 for the heads, and else 2. They are often named
   * in the plural, or as a sparse matrix's coordinates.
   */
  static int placeOf(String list) {
    String name = list.replaceFirst("s$", "");
    boolean isHead = name.equals("col") || Vocabulary.TO.names(name);
    return name.equals("row") || Vocabulary.FROM.names(name) ? 0 : isHead ? 1 : 2;
  }

  private static boolean isFlat(JsonValue value) {
    return value.items().stream().noneMatch(JsonValue::isNested);
  }

  /** The items of a list of plain values, or those of a column whose rows pandas has numbered. */
  private static List<String> plainItems(@Nullable JsonValue value) {
    return value != null && isFlat(value) && (value.isList() || Decimals.areNumbers(value.keys()))
        ? value.items().stream().map(JsonValue::text).toList()
        : List.of();
  }

  private static Stream<String> dotted(JsonValue object) {
    return object.items().stream()
        .flatMap(
            field ->
                field.isObject()
                    ? dotted(field).map(name -> field.key + "." + name)
                    : Stream.of(field.key));
  }

  private static boolean namesEnds(List<String> names, List<String> wanted) {
    return LayoutFinder.namesEnds(names) || wanted.stream().filter(names::contains).count() > 1;
  }

  private static List<String> with(List<String> path, JsonValue field) {
    return Stream.concat(path.stream(), Stream.of(field.key)).toList();
  }

  String describe() {
    String list = form == Form.COLUMNS ? "parallel lists" : "a list of records";
    String where = path.isEmpty() ? "" : " in " + InputException.quote(String.join(".", path));
    return form == Form.LINES ? "a record on each line" : list + where;
  }
}
