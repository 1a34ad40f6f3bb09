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
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in a JSON text its records stand, as far as its beginning shows.
 *
 * @param path the fields that lead to them; a list on the way stands for its first item
 * @param headings the names of the columns, where records are lists and the text names them apart
 */
record JsonPlan(Form form, List<String> path, List<String> headings, Sign sign) {
  private static final int MOST_WRAPPERS = 3;
  private static final JsonPlan LINES = new JsonPlan(Form.LINES, List.of(), List.of(), Sign.SURE);

  enum Form {
    /** A record on each line. */
    LINES,
    /** A list of records. */
    LIST,
    /** An object with a list for each column, or with an object from row labels to cells. */
    COLUMNS,
    /** An object from row labels to records. */
    LABELLED
  }

  /** What says that the records are the arcs, the weakest first. */
  enum Sign {
    NONE,
    CALLED_DATA,
    NAMES_ENDS,
    /** They can be nothing else. */
    SURE
  }

  static @Nullable JsonPlan of(Text text, List<String> wanted) throws IOException {
    List<Object> values = new ArrayList<>();
    try (JsonParser json = JsonLimits.factory().createParser(text.head())) {
      while (values.size() < 2 && json.nextToken() != null && json.currentToken().isStructStart()) {
        fill(json, values::add);
      }
    } catch (JsonProcessingException endOfHead) {
      // What was parsed so far is in the list, and reading will report a fault with its line.
    }
    if (values.size() != 1) {
      return values.isEmpty() ? null : LINES;
    }
    List<JsonPlan> found = search(values.get(0), List.of(), wanted);
    if (values.get(0) instanceof Map<?, ?> only
        && (Set.of("jsonl", "ndjson").contains(text.source().extension())
            || (found.isEmpty() && isOneRecord(only, wanted)))) {
      return LINES;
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
  private static boolean isOneRecord(Map<?, ?> object, List<String> wanted) {
    return isFlat(object)
        ? namesEnds(dotted(object), wanted)
        : object.values().stream().noneMatch(List.class::isInstance)
            && wanted.stream().filter(dotted(object)::contains).count() > 1;
  }

  /** Hands a value over before it is complete, so that the end of the head loses nothing. */
  private static void fill(JsonParser json, Consumer<Object> into) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      into.accept(items);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        fill(json, items::add);
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      into.accept(fields);
      while (json.nextValue() != JsonToken.END_OBJECT) {
        String name = json.currentName();
        fill(json, value -> fields.put(name, value));
      }
    } else {
      into.accept(json.getText());
    }
  }

  private static List<JsonPlan> search(Object value, List<String> path, List<String> wanted) {
    List<JsonPlan> found = new ArrayList<>();
    if (value instanceof List<?> items
        && !items.isEmpty()
        && items.get(0) instanceof Map<?, ?> first) {
      if (items.size() == 1) {
        search(first, path, wanted).stream().filter(JsonPlan::namesEnds).forEach(found::add);
      }
      Sign called =
          String.join(".", path).matches("data|rows|records|results")
              ? Sign.CALLED_DATA
              : Sign.NONE;
      Sign sign = namesEnds(dotted(first), wanted) ? Sign.NAMES_ENDS : called;
      return found.isEmpty() ? List.of(new JsonPlan(Form.LIST, path, List.of(), sign)) : found;
    } else if (value instanceof List<?> rows
        && rows.size() > 1
        && path.isEmpty()
        && isHeaded(rows)) {
      found.add(new JsonPlan(Form.LIST, path, List.of(), Sign.SURE));
    } else if (value instanceof Map<?, ?> fields && path.size() <= MOST_WRAPPERS) {
      JsonPlan own = planOf(fields, path, wanted);
      if (own != null) {
        return List.of(own);
      }
      fields.forEach((name, inner) -> found.addAll(search(inner, with(path, name), wanted)));
    }
    return found;
  }

  private static boolean isHeaded(List<?> rows) {
    List<String> first = plainItems(rows.get(0));
    return LayoutFinder.namesEnds(first)
        && first.get(0).length() > 2
        && first.stream().noneMatch(cell -> cell.matches(".*\\d"))
        && rows.stream().skip(1).allMatch(row -> Collections.disjoint(first, plainItems(row)));
  }

  private static @Nullable JsonPlan planOf(
      Map<?, ?> fields, List<String> path, List<String> wanted) {
    List<String> headings = plainItems(fields.get("columns"));
    // The same labels above and on the left are those of a matrix.
    boolean headed = !headings.isEmpty() && !headings.equals(plainItems(fields.get("index")));
    for (String name : List.of("data", "rows", "values")) {
      if (headed
          && fields.get(name) instanceof List<?> rows
          && !rows.isEmpty()
          && rows.get(0) instanceof List) {
        return new JsonPlan(Form.LIST, with(path, name), headings, Sign.SURE);
      }
    }
    List<String> columns = new ArrayList<>();
    boolean fillsHead = false;
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      String name = field.getKey().toString();
      List<String> cells = plainItems(field.getValue());
      if (cells.isEmpty()) {
        continue;
      } else if (field.getValue() instanceof List
          && (name.contains("/") || cells.stream().anyMatch(fields::containsKey))) {
        return null; // The lists of a module's imports name other modules, which are fields too.
      }
      columns.add(name);
      fillsHead |= cells.size() > 1000;
    }
    // Parallel lists are often named in the plural, or as a sparse matrix's coordinates.
    List<String> singular = columns.stream().map(name -> name.replaceFirst("s$", "")).toList();
    if (namesEnds(columns, wanted)
        || (columns.size() <= 3
            && (LayoutFinder.namesEnds(singular) || singular.containsAll(List.of("row", "col"))))
        || (fillsHead
            && columns.size() < 3
            && (LayoutFinder.isUsual(columns.get(0)) || wanted.contains(columns.get(0))))) {
      return new JsonPlan(
          Form.COLUMNS, path, List.of(), path.isEmpty() ? Sign.SURE : Sign.NAMES_ENDS);
    }
    boolean labelled =
        fields.size() > 1
            && fields.values().stream().allMatch(Map.class::isInstance)
            && fields.values().iterator().next() instanceof Map<?, ?> first
            && isFlat(first)
            && namesEnds(dotted(first), wanted);
    return labelled ? new JsonPlan(Form.LABELLED, path, List.of(), Sign.NAMES_ENDS) : null;
  }

  private static boolean isFlat(Map<?, ?> object) {
    return object.values().stream().allMatch(String.class::isInstance);
  }

  /** The items of a list of plain values, or those of a column whose rows pandas has numbered. */
  private static List<String> plainItems(@Nullable Object value) {
    Collection<?> items =
        value instanceof Map<?, ?> column && Decimals.areNumbers(dotted(column))
            ? column.values()
            : value instanceof List<?> list ? list : List.of();
    return items.stream().allMatch(String.class::isInstance)
        ? items.stream().map(String.class::cast).toList()
        : List.of();
  }

  private static List<String> dotted(Map<?, ?> object) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<?, ?> field : object.entrySet()) {
      if (field.getValue() instanceof Map<?, ?> inner) {
        dotted(inner).forEach(name -> names.add(field.getKey() + "." + name));
      } else {
        names.add(field.getKey().toString());
      }
    }
    return names;
  }

  private static boolean namesEnds(List<String> names, List<String> wanted) {
    return LayoutFinder.namesEnds(names) || wanted.stream().filter(names::contains).count() > 1;
  }

  private static List<String> with(List<String> path, Object name) {
    return Stream.concat(path.stream(), Stream.of(name.toString())).toList();
  }

  String describe() {
    String what =
        form == Form.LINES
            ? "a record on each line"
            : form == Form.COLUMNS ? "parallel lists" : "a list of records";
    return path.isEmpty() ? what : what + " in " + InputException.quote(String.join(".", path));
  }
}
