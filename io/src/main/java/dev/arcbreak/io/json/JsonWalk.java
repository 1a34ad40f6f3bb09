package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.records.JsonReader;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One pass over a JSON file, which holds only the values at the paths asked for, one at a time. */
class JsonWalk {
  interface Visitor {
    void visit(JsonValue value) throws InputException;
  }

  private record Rule(String[] path, Visitor visitor) {}

  final Collector into;
  final JsonReader json;

  /** For each visitor, where the last list or object ends whose items were for it, if any. */
  final Map<Visitor, Long> found = new HashMap<>();

  private final List<Rule> rules = new ArrayList<>();
  private JsonValue value = new JsonValue();

  JsonWalk(Collector into) throws IOException {
    this.into = into;
    json = new JsonReader(into.text, into.text, into.patch != null);
  }

  /** Where one path is the beginning of another, only the shorter is visited. */
  Visitor on(String paths, Visitor visitor) {
    for (String[] path : JsonPaths.of(paths).paths()) {
      rules.add(new Rule(path, visitor));
    }
    return visitor;
  }

  /** Leaves the value that is being visited to its visitor, instead of reusing it. */
  void keepValue() {
    value = new JsonValue();
  }

  void run() throws IOException {
    if (!json.next(value) || !value.isNested()) {
      throw error("expected a JSON object or list; is it the right format?");
    }
    pass(rules, 0);
    json.finish();
  }

  /** Passes the current value, which these rules match so far. Recurses on their paths' steps. */
  private void pass(List<Rule> matching, int depth) throws IOException {
    for (int i = 0; i < matching.size(); i++) {
      if (matching.get(i).path.length == depth) {
        json.complete(value);
        matching.get(i).visitor.visit(value);
        return;
      }
    }
    if (matching.isEmpty() || !value.isNested()) {
      json.skip();
      return;
    }
    List<Rule> forAny = narrowed(matching, depth, JsonValue.ANY);
    boolean takesAll = forAny.size() == matching.size();
    while (json.next(value)) {
      pass(
          takesAll || value.key == null ? forAny : narrowed(matching, depth, value.key), depth + 1);
    }
    for (Rule rule : forAny) {
      found.put(rule.visitor, value.start + 1);
    }
  }

  private static List<Rule> narrowed(List<Rule> rules, int depth, String key) {
    List<Rule> left = new ArrayList<>(rules);
    left.removeIf(rule -> !rule.path[depth].equals(key) && !rule.path[depth].equals(JsonValue.ANY));
    return left;
  }

  /** Keeps the label and the attributes of a vertex, as far as they are wanted. */
  void describe(int vertex, JsonValue node, JsonPaths labels) {
    JsonValue label = into.options.labels() ? labels.nameIn(node) : null;
    if (label != null) {
      into.label(vertex, label.text());
    }
    into.ofVertices.putAll(vertex, node::textOf);
  }

  /** A fault on the line on which the value that is being visited ends. */
  InputException error(String cause, String... names) {
    return into.text.error(json.line(), cause, names);
  }
}
