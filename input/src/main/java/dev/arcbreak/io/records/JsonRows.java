package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.records.JsonPlan.Form;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * JSON records as rows, below a row of their fields' names. A nested field has a dotted name, null
 * is an empty cell, and all values that lie in a list make one cell such as {@code ["a", "b"]}.
 */
public final class JsonRows implements Rows {
  /** A record as it stands in the text, and its single values by their names. */
  public record Place(JsonValue whole, Map<String, JsonValue> fields) {}

  private record Item(Map<String, String> cells, long line) {}

  private static final int RECORDS_THAT_SHOW_THE_FIELDS = 200;

  private final JsonPlan plan;
  private final JsonReader json;
  private final @Nullable Deque<Place> places;
  private final Deque<Item> ahead = new ArrayDeque<>();
  private final Map<String, List<String>> listed = new LinkedHashMap<>();
  private List<String> columns = List.of();
  private JsonValue value = new JsonValue();
  private boolean numbered;
  private boolean ended;
  private long room;

  private JsonRows(Text text, JsonPlan plan, @Nullable Deque<Place> places) throws IOException {
    this.plan = plan;
    this.places = places;
    json = new JsonReader(text, text, places != null);
  }

  /**
   * Opens JSON records.
   *
   * @param wanted the fields that are asked for
   * @param places gets each record for a copy, unless they are parallel lists
   */
  public static Table open(Text text, List<String> wanted, @Nullable Deque<Place> places)
      throws IOException {
    JsonPlan plan = JsonPlan.of(text, JsonReader.head(text), wanted);
    if (plan == null) {
      throw text.error(
          "found no records: expected an object on each line, a list of objects, or parallel lists");
    }
    JsonRows records = new JsonRows(text, plan, places);
    records.enter();
    Rows rows = plan.form() == Form.COLUMNS ? records.readLists(text) : records.sample(wanted);
    return Table.of(text, rows, !records.numbered, plan.describe());
  }

  private void enter() throws IOException {
    if (plan.form() != Form.LINES) {
      json.next(value);
    }
    for (String step : plan.path()) {
      passList();
      while (json.next(value) && !step.equals(value.key)) {
        json.skip();
      }
    }
  }

  private void passList() throws IOException {
    if (value.isList()) {
      json.next(value);
    }
  }

  /** Parallel lists must all be read before the first record is complete. */
  private Rows readLists(Text text) throws IOException {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    passList();
    while (json.next(value)) {
      String name = String.valueOf(value.key);
      List<String> cells = new ArrayList<>(List.of(name));
      boolean isPlain = value.isNested();
      for (boolean isOpen = isPlain; isOpen && json.next(value); json.skip()) {
        isPlain &= !value.isNested();
        cells.add(value.asAttribute().strip());
      }
      lists.put(name, isPlain ? cells : List.of());
    }
    json.finish();
    lists.values().removeIf(List::isEmpty);
    // Lists of another length, such as the labels of vertices, are no columns.
    Map<String, Integer> lengths = new LinkedHashMap<>();
    lists.forEach((name, cells) -> lengths.put(name, cells.size() - 1));
    int longest = lengths.values().stream().reduce(0, Math::max);
    lengths.keySet().removeIf(name -> !LayoutFinder.isUsual(name));
    if (Set.copyOf(lengths.values()).size() > 1) {
      throw text.error("parallel lists need an item for each arc, but have the lengths " + lengths);
    }
    int rows = 1 + lengths.values().stream().findAny().orElse(longest);
    List<List<String>> kept = new ArrayList<>(lists.values());
    kept.removeIf(list -> list.size() != rows);
    if (!LayoutFinder.namesEnds(List.copyOf(lists.keySet()))) {
      kept.sort(Comparator.comparing(list -> JsonPlan.placeOf(list.get(0))));
    }
    return Rows.of(
        IntStream.range(0, kept.isEmpty() ? 0 : rows)
            .mapToObj(row -> new Row(kept.stream().map(list -> list.get(row)).toList(), 0))
            .iterator());
  }

  /** Reads ahead to find the columns. */
  private Rows sample(List<String> wanted) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    for (Item next; ahead.size() < RECORDS_THAT_SHOW_THE_FIELDS && (next = read()) != null; ) {
      ahead.add(next);
      names.addAll(next.cells.keySet());
    }
    // A field that few records have may come later.
    for (String path : ended || numbered ? List.<String>of() : wanted) {
      if (names.stream().noneMatch(path::equalsIgnoreCase) && !path.matches("\\d+")) {
        names.add(path);
      }
    }
    columns = List.copyOf(names);
    if (columns.isEmpty()) {
      ahead.clear();
    } else if (!numbered) {
      ahead.push(new Item(new HashMap<>(), 0));
      columns.forEach(name -> ahead.element().cells.put(name, name));
    }
    return this;
  }

  @Override
  public @Nullable Row next() throws IOException {
    Item next = ahead.isEmpty() ? read() : ahead.remove();
    if (next == null) {
      return null;
    }
    List<@Nullable String> row = new ArrayList<>();
    columns.forEach(column -> row.add(next.cells.get(column)));
    return new Row(row, next.line);
  }

  private @Nullable Item read() throws IOException {
    ended = ended || !json.next(value);
    if (ended) {
      json.finish();
      return null;
    } else if (!value.isNested()) {
      throw json.error("expected a record in braces, as the others are");
    }
    Item item = new Item(new LinkedHashMap<>(), json.line());
    json.complete(value);
    numbered |= value.isList() && plan.headings().isEmpty();
    room = Lines.MAX_LINE;
    JsonValue whole = value;
    if (places != null) {
      places.add(new Place(whole, new HashMap<>()));
      value = new JsonValue();
    }
    for (int i = 0; i < whole.size(); i++) {
      String name = whole.get(i).key;
      name =
          name != null ? name : i < plan.headings().size() ? plan.headings().get(i) : "" + (i + 1);
      flatten(name, whole.get(i), false, item.cells);
    }
    listed.forEach((name, items) -> item.cells.put(name, "[" + String.join(", ", items) + "]"));
    listed.clear();
    return item;
  }

  /** Recurses no deeper than the limit of nesting. */
  private void flatten(String name, JsonValue part, boolean inList, Map<String, String> cells)
      throws IOException {
    room -= name.length() + part.length;
    if (room < 0) {
      throw json.error("a record may have at most 16 MiB");
    } else if (part.isNested()) {
      for (JsonValue item : part.items()) {
        flatten(part.isList() ? name : name + "." + item.key, item, inList || part.isList(), cells);
      }
    } else if (inList) {
      String quoted = '"' + part.asAttribute().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
      listed.computeIfAbsent(name, key -> new ArrayList<>()).add(quoted);
      cells.putIfAbsent(name, "");
    } else {
      cells.put(name, part.asAttribute().strip());
      if (places != null) {
        places.getLast().fields.put(name, part);
      }
    }
  }
}
