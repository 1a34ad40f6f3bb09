package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.codec.PendingArcs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A list of dependencies for each module, as madge and dependency-cruiser write them. */
final class DependencyJson {
  private final JsonTokens json;
  private final Collector into;
  private final @Nullable Edit edit;
  private final @Nullable Patch patch;
  private final Map<Integer, JsonListPatch> lists = new HashMap<>();

  /** The dependencies that a reversal gives each module. */
  private final Map<Integer, List<String>> gained = new TreeMap<>();

  private boolean weighted;

  DependencyJson(JsonTokens json, Collector into, @Nullable Edit edit, @Nullable Patch patch) {
    this.json = json;
    this.into = into;
    this.edit = edit;
    this.patch = patch;
  }

  /** Reads {@code {"a": ["b"]}}, from its opening brace. */
  void readMadge() throws IOException {
    JsonListPatch modules = startList();
    for (String module = json.nextField(); module != null; module = json.nextField()) {
      int from = into.names.intern(module);
      json.expect(JsonToken.START_ARRAY, "a list of names");
      JsonListPatch list = startList();
      while (json.nextItem()) {
        into.arc(from, json.intern(into.names));
        if (list != null && edit != null) {
          int arc = into.arcCount() - 1;
          if (edit.marks()) {
            throw edit.cannotHold("the flags of --mark");
          }
          list.item(json.start(), json.end(), edit.fate(arc) == Edit.Fate.STAY);
          gain(edit, arc, JsonTokens.quoted(module));
        }
      }
      endModule(modules, from, list, json.start());
    }
    addGained(modules, "%s: [%s]");
  }

  /** Reads dependency-cruiser's list of modules, from its opening bracket. */
  void readCruise() throws IOException {
    JsonListPatch modules = startList();
    while (json.nextItem()) {
      json.expect(JsonToken.START_OBJECT, "a module");
      int from = -1;
      JsonListPatch list = null;
      PendingArcs arcs = new PendingArcs();
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (field.equals("source")) {
          from = json.intern(into.names);
        } else if (field.equals("dependencies")) {
          list = readDependencies(arcs);
        } else {
          json.parser.skipChildren();
        }
      }
      if (from < 0) {
        throw json.error("a module needs a \"source\"; is this dependency-cruiser's JSON?");
      }
      for (int i = 0; i < arcs.size(); i++) {
        into.arc(from, arcs.to(i), arcs.weight(i), arcs.line(i));
      }
      endModule(modules, from, list, json.start());
    }
    addGained(modules, "{\"source\": %s, \"dependencies\": [%s]}");
    into.noteWeights(weighted ? into.options.weight() : null);
  }

  private @Nullable JsonListPatch readDependencies(PendingArcs arcs) throws IOException {
    json.expect(JsonToken.START_ARRAY, "a list of dependencies");
    JsonListPatch list = startList();
    while (json.nextItem()) {
      json.expect(JsonToken.START_OBJECT, "a dependency");
      long start = json.start();
      long nameStart = 0;
      long nameEnd = 0;
      int to = -1;
      String weight = null;
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (field.equals("resolved")) {
          to = json.intern(into.names);
          nameStart = json.start();
          nameEnd = json.end();
        } else if (field.equals(into.options.weight())) {
          weight = json.weight();
          weighted = true;
        } else {
          json.parser.skipChildren();
        }
      }
      if (to < 0) {
        throw json.error("a dependency needs a \"resolved\" name");
      }
      int arc = into.arcCount() + arcs.size();
      arcs.add(-1, to, weight, json.line());
      if (list != null && edit != null && patch != null) {
        long end = json.start() + 1;
        list.item(start, end, edit.fate(arc) == Edit.Fate.STAY || edit.marks());
        if (edit.fate(arc) == Edit.Fate.FLAG) {
          patch.insert(patch.blanksBefore(end - 1), JsonCodec.CUT);
        } else if (edit.fate(arc) == Edit.Fate.TURN) {
          gain(
              edit,
              arc,
              patch.slice(start, nameStart)
                  + JsonTokens.quoted(edit.names.get(edit.head(arc)))
                  + patch.slice(nameEnd, end));
        }
      }
    }
    return list;
  }

  private @Nullable JsonListPatch startList() {
    return patch == null ? null : new JsonListPatch(patch, json.start() + 1);
  }

  private void gain(Edit wanted, int arc, String dependency) {
    if (wanted.fate(arc) == Edit.Fate.TURN) {
      gained.computeIfAbsent(wanted.tail(arc), module -> new ArrayList<>()).add(dependency);
    }
  }

  private void endModule(
      @Nullable JsonListPatch modules, int module, @Nullable JsonListPatch list, long closing) {
    if (modules != null) {
      modules.item(closing, closing + 1, true);
    }
    if (list != null) {
      list.close();
      lists.put(module, list);
    }
  }

  /** A module that was only depended on gets an entry of its own, so that it is not lost. */
  private void addGained(@Nullable JsonListPatch modules, String entry) {
    if (modules == null || edit == null) {
      return;
    }
    for (int vertex : edit.isolated()) {
      gained.put(vertex, List.of());
    }
    for (Map.Entry<Integer, List<String>> module : gained.entrySet()) {
      JsonListPatch list = lists.get(module.getKey());
      if (list == null) {
        modules.append(
            String.format(
                entry,
                JsonTokens.quoted(edit.names.get(module.getKey())),
                String.join(", ", module.getValue())));
      } else {
        module.getValue().forEach(list::append);
      }
    }
  }
}
