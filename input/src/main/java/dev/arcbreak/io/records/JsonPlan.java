package dev.arcbreak.io.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where in a JSON text its records stand, as far as its beginning shows.
 *
 * @param path the fields that lead to them; a list on the way stands for its first item
 * @param headings the names of the columns, where records are lists and the text names them apart
 * @param namesEnds whether the records' fields are named as an arc's ends are
 */
record JsonPlan(Form form, List<String> path, List<String> headings, boolean namesEnds) {
  private static final int MOST_WRAPPERS = 3;
  private static final int MOST_RECORDS = 100;

  enum Form {
    /** A record on each line. */
    LINES,
    /** A list of records. */
    LIST,
    /** A list of lists, of which the first holds the headings. */
    HEADED,
    /** An object with a list for each column, or with an object from row labels to cells. */
    COLUMNS,
    /** An object from row labels to records. */
    LABELLED
  }

  static @Nullable JsonPlan of(Text text, List<String> wanted) throws IOException {
    List<Object> values = new ArrayList<>();
    try (JsonParser json = JsonLimits.factory().createParser(text.head())) {
      while (values.size() < 2 && json.nextToken() != null && json.currentToken().isStructStart()) {
        fill(json, values);
      }
    } catch (JsonProcessingException endOfHead) {
      // What was parsed so far is in the list, and reading will report a fault with its line.
    }
    if (values.isEmpty()) {
      return null;
    } else if (values.size() > 1
        || (values.get(0) instanceof Fields
            && Set.of("jsonl", "ndjson").contains(text.source().extension()))) {
      return new JsonPlan(Form.LINES, List.of(), List.of(), true);
    }
    List<JsonPlan> found = new ArrayList<>();
    search(values.get(0), List.of(), wanted, found);
    if (found.isEmpty() && values.get(0) instanceof Fields only && isOneRecord(only, wanted)) {
      return new JsonPlan(Form.LINES, List.of(), List.of(), true);
    }
    return found.stream()
        .max(Comparator.comparingInt(plan -> plan.namesEnds ? 2 : plan.isCalledData() ? 1 : 0))
        .filter(best -> best.namesEnds || best.isCalledData() || found.size() == 1)
        .orElse(null);
  }

  /** JSON Lines of one line look like any other object. */
  private static boolean isOneRecord(Fields object, List<String> wanted) {
    return object.values.stream().allMatch(String.class::isInstance)
        ? namesEnds(object.names, wanted)
        : object.values.stream().noneMatch(List.class::isInstance)
            && wanted.stream().filter(dotted(object, "")::contains).count() > 1;
  }

  /** Adds the parser's value before it is complete, so that the end of the head loses nothing. */
  private static void fill(JsonParser json, List<Object> into) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      into.add(items);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (items.size() < MOST_RECORDS || json.currentToken() != JsonToken.START_OBJECT) {
          fill(json, items);
        } else {
          json.skipChildren();
        }
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      Fields fields = new Fields(new ArrayList<>(), new ArrayList<>());
      into.add(fields);
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        fields.names.add(name);
        json.nextToken();
        fill(json, fields.values);
      }
    } else {
      into.add(json.getText());
    }
  }

  /** An object; where the head ends within it, its last name may lack a value. */
  private record Fields(List<String> names, List<Object> values) {
    Map<String, Object> byName() {
      Map<String, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < values.size(); i++) {
        map.put(names.get(i), values.get(i));
      }
      return map;
    }
  }

  private static void search(
      Object value, List<String> path, List<String> wanted, List<JsonPlan> found) {
    if (value instanceof List<?> items
        && !items.isEmpty()
        && items.get(0) instanceof Fields first) {
      List<JsonPlan> inner = new ArrayList<>();
      if (items.size() == 1) {
        search(first, path, wanted, inner);
        inner.removeIf(plan -> !plan.namesEnds);
      }
      JsonPlan list =
          new JsonPlan(Form.LIST, path, List.of(), namesEnds(dotted(first, ""), wanted));
      found.addAll(inner.isEmpty() ? List.of(list) : inner);
    } else if (value instanceof List<?> rows
        && rows.size() > 1
        && path.isEmpty()
        && isHeader(plainItems(rows.get(0)), rows.subList(1, rows.size()))) {
      found.add(new JsonPlan(Form.HEADED, path, List.of(), true));
    } else if (value instanceof Fields object && path.size() <= MOST_WRAPPERS) {
      Map<String, Object> fields = object.byName();
      JsonPlan own = planOf(fields, path, wanted);
      if (own != null) {
        found.add(own);
        return;
      }
      fields.forEach((name, inner) -> search(inner, with(path, name), wanted, found));
    }
  }

  private static boolean isHeader(List<String> first, List<?> below) {
    return LayoutFinder.namesEnds(first)
        && first.get(0).length() > 2
        && first.stream().noneMatch(cell -> cell.matches(".*\\d"))
        && below.stream().allMatch(row -> Collections.disjoint(first, plainItems(row)));
  }

  private static @Nullable JsonPlan planOf(
      Map<String, Object> fields, List<String> path, List<String> wanted) {
    List<String> headings = plainItems(fields.get("columns"));
    // The same labels above and on the left are those of a matrix.
    boolean square = headings.equals(plainItems(fields.get("index")));
    for (String name : List.of("data", "rows", "values")) {
      if (!headings.isEmpty()
          && !square
          && fields.get(name) instanceof List<?> rows
          && !rows.isEmpty()
          && rows.get(0) instanceof List) {
        return new JsonPlan(Form.LIST, with(path, name), headings, true);
      }
    }
    List<String> columns = new ArrayList<>();
    boolean namesOwnFields = false;
    int length = -1;
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      List<String> cells = plainItems(field.getValue());
      if (!cells.isEmpty()) {
        columns.add(field.getKey());
        length = Math.max(length, cells.size());
        // The lists of a module's imports name other modules, which are fields too.
        namesOwnFields |=
            field.getValue() instanceof List
                && (field.getKey().contains("/") || cells.stream().anyMatch(fields::containsKey));
      }
    }
    boolean fillsHead = columns.size() < 3 && length > 1000;
    if (!namesOwnFields
        && (namesEnds(columns, wanted)
            || namesEndsOfMany(columns)
            || (fillsHead
                && (LayoutFinder.isUsual(columns.get(0)) || wanted.contains(columns.get(0)))))) {
      return new JsonPlan(Form.COLUMNS, path, List.of(), true);
    }
    boolean labelled =
        !fields.isEmpty()
            && fields.values().stream().allMatch(Fields.class::isInstance)
            && fields.values().iterator().next() instanceof Fields first
            && fields.size() > 1
            && first.values.stream().allMatch(String.class::isInstance)
            && namesEnds(first.names, wanted);
    return labelled ? new JsonPlan(Form.LABELLED, path, List.of(), true) : null;
  }

  /** The items of a list of plain values, or those of a column whose rows pandas has numbered. */
  private static List<String> plainItems(@Nullable Object value) {
    List<?> items =
        value instanceof Fields column && column.names.stream().allMatch(Decimals::isNumber)
            ? column.values
            : value instanceof List<?> list ? list : List.of();
    return items.stream().allMatch(String.class::isInstance)
        ? items.stream().map(String.class::cast).toList()
        : List.of();
  }

  private static List<String> dotted(Fields object, String prefix) {
    List<String> names = new ArrayList<>();
    object
        .byName()
        .forEach(
            (name, value) ->
                names.addAll(
                    value instanceof Fields inner
                        ? dotted(inner, prefix + name + ".")
                        : List.of(prefix + name)));
    return names;
  }

  private static boolean namesEnds(List<String> names, List<String> wanted) {
    return LayoutFinder.namesEnds(names) || wanted.stream().filter(names::contains).count() > 1;
  }

  /** Parallel lists are often named in the plural, or as a sparse matrix's coordinates. */
  private static boolean namesEndsOfMany(List<String> names) {
    List<String> singular = names.stream().map(name -> name.replaceFirst("s$", "")).toList();
    return names.size() <= 3
        && (LayoutFinder.namesEnds(singular) || singular.containsAll(List.of("row", "col")));
  }

  private static List<String> with(List<String> path, String name) {
    List<String> longer = new ArrayList<>(path);
    longer.add(name);
    return longer;
  }

  private boolean isCalledData() {
    return path.size() == 1 && Set.of("data", "rows", "records", "results").contains(path.get(0));
  }

  boolean isList() {
    return form == Form.LIST || form == Form.HEADED;
  }

  boolean isSure() {
    return form == Form.LINES
        || form == Form.HEADED
        || (form == Form.COLUMNS && path.isEmpty())
        || !headings.isEmpty();
  }

  String describe() {
    String what =
        switch (form) {
          case LINES -> "a record on each line";
          case COLUMNS -> "parallel lists";
          case LIST, HEADED, LABELLED -> "a list of records";
        };
    return path.isEmpty() ? what : what + " in " + InputException.quote(String.join(".", path));
  }
}
