package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonLimits;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over a JSON file, which holds only the values at the paths asked for, one at a time. */
final class JsonWalk {
  /** Takes a value, and tells whether it stays in a copy of the file. */
  interface Visitor {
    boolean visit(JsonValue value) throws InputException;
  }

  private record Rule(String[] path, Visitor visitor) {}

  final Collector into;
  final @Nullable Patch patch;
  private final JsonTokens json;
  private final List<Rule> rules = new ArrayList<>();

  /** For each visitor, the last list or object whose items were for it. */
  final Map<Visitor, JsonListPatch> lists = new HashMap<>();

  private JsonValue value = new JsonValue();

  JsonWalk(Collector into, @Nullable Patch patch) throws IOException {
    this.into = into;
    this.patch = patch;
    json = new JsonTokens(JsonLimits.factory(patch != null).createParser(into.text), patch != null);
  }

  /**
   * Takes paths below a root. Where one is the beginning of another, only the shorter is visited.
   */
  void on(String root, String paths, Visitor visitor) {
    for (String path : paths.isEmpty() ? new String[0] : paths.split(" ", -1)) {
      rules.add(new Rule(JsonPaths.steps(root + path), visitor));
    }
  }

  /** Leaves the value that is being visited to its visitor, instead of reusing it. */
  void keepValue() {
    value = new JsonValue();
  }

  /** Tells whether the file had a list or object for this visitor, even an empty one. */
  boolean found(Visitor visitor) {
    return lists.containsKey(visitor);
  }

  void run() throws IOException {
    try {
      JsonToken first = json.parser.nextToken();
      if (first == null || !first.isStructStart()) {
        throw error("expected a JSON object or list; is it the right format?");
      }
      pass(rules, 0, new JsonListPatch(null, 0));
      if (json.parser.nextToken() != null) {
        throw error("more follows the first JSON value; put the links into one list");
      }
    } catch (JsonProcessingException e) {
      throw error(JsonLimits.explain(e, patch != null));
    }
  }

  /** Passes the current value, which these rules match so far. Recurses on their paths' steps. */
  private void pass(List<Rule> matching, int depth, JsonListPatch parent) throws IOException {
    for (int i = 0; i < matching.size(); i++) {
      if (matching.get(i).path.length == depth) {
        visit(matching.get(i).visitor, parent);
        return;
      }
    }
    long start = json.key() == null ? json.start() : json.keyStart();
    if (matching.isEmpty() || !json.parser.currentToken().isStructStart()) {
      json.parser.skipChildren();
    } else {
      passItems(matching, depth);
    }
    parent.item(start, json.end(), true);
  }

  private void visit(Visitor visitor, JsonListPatch parent) throws IOException {
    JsonValue current = value;
    current.read(json);
    parent.item(current.memberStart, current.end, visitor.visit(current));
  }

  private void passItems(List<Rule> matching, int depth) throws IOException {
    boolean isObject = json.parser.currentToken() == JsonToken.START_OBJECT;
    JsonListPatch list = new JsonListPatch(patch, json.start() + 1);
    List<Rule> forAny = matching(matching, depth, JsonPaths.ANY);
    for (Rule rule : forAny) {
      if (rule.path.length == depth + 1) {
        lists.put(rule.visitor, list);
      }
    }
    if (matching.size() == 1 && forAny.size() == 1 && forAny.get(0).path.length == depth + 1) {
      // The long lists come here, so that the hot loop is no part of the recursion.
      for (Visitor visitor = forAny.get(0).visitor; json.next(isObject); ) {
        visit(visitor, list);
      }
    } else {
      while (json.next(isObject)) {
        String key = json.key();
        pass(key == null ? forAny : matching(matching, depth, key), depth + 1, list);
      }
    }
    list.close();
  }

  private static List<Rule> matching(List<Rule> rules, int depth, String key) {
    List<Rule> matching = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.path[depth].equals(key) || rule.path[depth].equals(JsonPaths.ANY)) {
        matching.add(rule);
      }
    }
    return matching;
  }

  /** Visits the items of a value that is in memory. Returns their list's patch. */
  JsonListPatch each(JsonValue container, Visitor visitor) throws InputException {

    JsonListPatch list = new JsonListPatch(patch, container.start + 1);
    for (int i = 0; i < container.size(); i++) {
      JsonValue item = container.get(i);
      list.item(item.memberStart, item.end, visitor.visit(item));
    }
    list.close();
    return list;
  }

  /** Keeps the label and the attributes of a vertex, as far as they are wanted. */
  void describe(int vertex, JsonValue node, JsonPaths labels) {
    JsonValue label = into.options.labels() ? labels.nameIn(node) : null;
    if (label != null) {
      into.label(vertex, label.text());
    }
    into.ofVertices.putAll(vertex, node::textOf);
  }

  /** The line on which the value that is being visited ends. */
  long line() {
    return json.parser.currentLocation().getLineNr();
  }

  InputException error(String cause, String... names) {
    return into.error(line(), cause, names);
  }
}
