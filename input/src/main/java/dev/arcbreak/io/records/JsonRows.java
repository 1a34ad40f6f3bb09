package dev.arcbreak.io.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * JSON records as rows, below a row of their fields' names. A nested field has a dotted name, null
 * is an empty cell, and all values that lie in a list make one cell such as {@code ["a", "b"]}.
 */
final class JsonRows implements Rows {
  private static final int RECORDS_THAT_SHOW_THE_FIELDS = 200;

  private record Item(Map<String, String> fields, long line) {}

  private final Text text;
  private final JsonPlan plan;
  private final JsonParser json;
  private final Deque<Item> ahead = new ArrayDeque<>();
  private final List<String> columns;

  /** The parallel lists, which must all be read before the first record is complete. */
  private final Map<String, List<String>> lists = new LinkedHashMap<>();

  private final @Nullable Consumer<JsonPlace> places;
  private final Map<String, List<String>> listed = new LinkedHashMap<>();
  private final Map<String, JsonPlace.Span> spans = new HashMap<>();

  private final boolean isList;
  private boolean numbered;
  private boolean begun;
  private boolean ended;
  private int taken;
  private long room;

  JsonRows(Text text, JsonPlan plan, List<String> wanted, @Nullable Consumer<JsonPlace> places)
      throws IOException {
    this.places = plan.form() == JsonPlan.Form.LABELLED ? null : places;
    this.text = text;
    this.plan = plan;
    isList = plan.form() == JsonPlan.Form.LIST;
    json = JsonLimits.factory(places != null).createParser(text);
    Set<String> names = new LinkedHashSet<>();
    for (Item next; ahead.size() < RECORDS_THAT_SHOW_THE_FIELDS && (next = take()) != null; ) {
      ahead.add(next);
      names.addAll(next.fields.keySet());
    }
    if (!ended && !numbered && plan.form() != JsonPlan.Form.COLUMNS) {
      // A field that few records have may come later.
      wanted.stream()
          .filter(path -> names.stream().noneMatch(path::equalsIgnoreCase) && !path.matches("\\d+"))
          .forEach(names::add);
    }
    columns = List.copyOf(names);
    begun = numbered;
  }

  boolean hasHeader() {
    return !numbered;
  }

  private void enter() throws IOException {

    json.nextToken();
    for (String step : plan.path()) {
      passList();
      while (json.nextToken() == JsonToken.FIELD_NAME && !step.equals(json.currentName())) {
        json.nextToken();
        json.skipChildren();
      }
      json.nextToken();
    }
    if (!isList) {
      passList();
    }
    if (plan.form() == JsonPlan.Form.COLUMNS) {
      readLists();
    }
  }

  private void passList() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      json.nextToken();
    }
  }

  private void readLists() throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      List<String> cells = new ArrayList<>();
      boolean plain = json.nextToken().isStructStart();
      for (boolean open = plain; open && !json.nextToken().isStructEnd(); ) {
        if (json.currentToken() != JsonToken.FIELD_NAME) {
          plain &= json.currentToken().isScalarValue();
          cells.add(scalar());
          json.skipChildren();
        }
      }
      if (plain) {
        lists.put(name, cells);
      }
    }
    // Lists of another length, such as the labels of vertices, are no columns.

    Map<String, Integer> lengths = new LinkedHashMap<>();
    lists.forEach((name, cells) -> lengths.put(name, cells.size()));
    int longest = lengths.values().stream().reduce(0, Math::max);
    lengths.keySet().removeIf(name -> !LayoutFinder.isUsual(name));
    if (Set.copyOf(lengths.values()).size() > 1) {
      throw text.error(
          0, "parallel lists need an item for each arc, but have the lengths " + lengths);
    }
    int kept = lengths.values().stream().findAny().orElse(longest);
    lists.values().removeIf(cells -> cells.size() != kept);
  }

  private @Nullable Item take() throws IOException {
    try {
      if (!json.hasCurrentToken() && !ended && plan.form() != JsonPlan.Form.LINES) {
        enter();
      }
      return ended ? null : read();
    } catch (JsonProcessingException fault) {
      throw error(JsonLimits.explain(fault, places != null));
    }
  }

  private @Nullable Item read() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    if (plan.form() == JsonPlan.Form.COLUMNS) {
      if (lists.isEmpty() || taken == lists.values().iterator().next().size()) {
        return finish();
      }
      lists.forEach((name, cells) -> fields.put(name, cells.get(taken)));
      taken++;
      return new Item(fields, 0);
    }
    JsonToken start = json.nextValue();
    if (start == null || start.isStructEnd()) {
      return finish();
    } else if (!start.isStructStart()) {
      throw error("expected a record in braces, as the others are");
    }
    long first = json.currentTokenLocation().getLineNr();
    room = Lines.MAX_LINE;
    long offset = json.currentTokenLocation().getByteOffset();
    if (start == JsonToken.START_OBJECT) {
      flatten("", false, fields);
    } else {
      numbered |= plan.headings().isEmpty();
      for (int item = 0; json.nextToken() != JsonToken.END_ARRAY; item++) {
        String name = item < plan.headings().size() ? plan.headings().get(item) : "" + (item + 1);
        flatten(name, false, fields);
      }
    }
    listed.forEach((name, items) -> fields.put(name, spell(items)));
    listed.clear();
    if (places != null) {
      long end = json.currentTokenLocation().getByteOffset() + 1;
      places.accept(new JsonPlace(offset, end, isList, Map.copyOf(spans)));
      spans.clear();
    }
    return new Item(fields, first);
  }

  /** Recurses no deeper than the parser's limit of nesting. */
  private void flatten(String name, boolean inList, Map<String, String> fields) throws IOException {
    room -= name.length() + json.getTextLength();
    if (room < 0) {
      throw error("a record may have at most 16 MiB");
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        json.nextToken();
        flatten(name.isEmpty() ? field : name + "." + field, inList, fields);
      }
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        flatten(name, true, fields);
      }
    } else if (inList) {
      listed.computeIfAbsent(name, key -> new ArrayList<>()).add(scalar());
      fields.putIfAbsent(name, "");
    } else {
      fields.put(name, scalar());
      if (places != null) {
        long start = json.currentTokenLocation().getByteOffset();
        boolean quoted = json.currentToken() == JsonToken.VALUE_STRING;
        long end = quoted ? json.currentLocation().getByteOffset() : start + json.getTextLength();
        spans.put(name, new JsonPlace.Span(start, end));
      }
    }
  }

  private String scalar() throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
  }

  private static String spell(List<String> items) {
    return items.stream()
        .map(item -> '"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Reads on to the end, so that a text that is cut short or goes on is noticed. */
  private @Nullable Item finish() throws IOException {
    ended = true;
    while (!json.getParsingContext().inRoot()) {
      json.nextToken();
    }
    if (json.nextToken() != null) {
      throw error("more follows the first JSON value; put all records into one list");
    }
    return null;
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!begun) {
      begun = true;
      return columns.isEmpty() ? null : new Row(columns, 0);
    }
    Item next = ahead.isEmpty() ? take() : ahead.remove();
    if (next == null) {
      return null;
    }
    List<@Nullable String> row = new ArrayList<>();
    columns.forEach(column -> row.add(next.fields.get(column)));
    return new Row(row, next.line);
  }

  private InputException error(String cause) {
    return text.error(json.currentLocation().getLineNr(), cause);
  }
}
