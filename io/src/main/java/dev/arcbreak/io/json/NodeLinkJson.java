package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.codec.Settings;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists of {@code nodes} and {@code links} or {@code edges}, as NetworkX and D3 have them. */
final class NodeLinkJson {
  private static final List<String> NODE_NAMES = List.of("id", "key", "name", "label");

  private final JsonTokens json;
  private final Collector into;
  private final @Nullable Edit edit;
  private final @Nullable Patch patch;

  /** Links that come before the nodes, by their ends as written. */
  private final PendingArcs early = new PendingArcs();

  private final NameTable earlyEnds = new NameTable();
  private final long[] spans = new long[6];
  private int nodes = -1;
  private boolean nodesAreNumbered;
  private boolean earlyEndsAreNumbers = true;
  private boolean hasLinks;
  private @Nullable String weightName;
  private @Nullable String weight;

  NodeLinkJson(JsonTokens json, Collector into, @Nullable Edit edit, @Nullable Patch patch) {
    this.json = json;
    this.into = into;
    this.edit = edit;
    this.patch = patch;
  }

  /** Reads a field of the outermost object, or passes over it. */
  void readField(String field) throws IOException {
    if (field.equals("directed") && json.is(JsonToken.VALUE_FALSE)) {
      throw into.undirected(json.line(), "set \"directed\": true");
    } else if (field.equals("multigraph")
        && json.is(JsonToken.VALUE_FALSE)
        && edit != null
        && patch != null) {
      if (edit.turns() && edit.hasParallelArcs()) {
        patch.replace(json.start(), json.start() + "false".length(), "true");
      }
    } else if (field.equals("nodes")
        || (field.equals("vertices") && json.is(JsonToken.START_ARRAY))) {
      readNodes();
    } else if (field.equals("links")
        || field.equals("edges")
        || (field.equals("arcs") && json.is(JsonToken.START_ARRAY))) {
      readLinks();
    } else {
      json.parser.skipChildren();
    }
  }

  boolean foundLinks() {
    return hasLinks;
  }

  private void readNodes() throws IOException {
    json.expect(JsonToken.START_ARRAY, "a list of nodes");
    for (nodes = 0; json.nextItem(); nodes++) {
      String name = json.isName() ? json.parser.getText() : nodeName();
      nodesAreNumbered |= Decimals.wholeNumber(name) >= 0;
      if (into.names.intern(name) != nodes) {
        throw json.error(
            "two nodes are called "
                + InputException.quote(name)
                + "; give each an \"id\" of its own");
      }
    }
  }

  private String nodeName() throws IOException {
    json.expect(JsonToken.START_OBJECT, "a node");
    String name = null;
    int best = NODE_NAMES.size();
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      int place = NODE_NAMES.indexOf(field);
      if (place >= 0
          && place < best
          && (json.isName() || (place == 0 && json.is(JsonToken.START_ARRAY)))) {
        name = json.isName() ? json.parser.getText() : tuple();
        best = place;
      }
      json.parser.skipChildren();
    }
    return name == null ? Integer.toString(nodes) : name;
  }

  /** NetworkX writes a tuple that names a node as a list. */
  private String tuple() throws IOException {
    List<String> parts = new ArrayList<>();
    while (json.nextItem()) {
      if (!json.isName()) {
        json.expect(JsonToken.VALUE_STRING, "a name");
      }
      parts.add(json.parser.getText());
    }
    return "(" + String.join(", ", parts) + ")";
  }

  /** Reads a list of links, each an object or a list {@code [from, to, weight]}. */
  void readLinks() throws IOException {
    json.expect(JsonToken.START_ARRAY, "a list of links");
    hasLinks = true;
    JsonListPatch list = patch == null ? null : new JsonListPatch(patch, json.start() + 1);
    while (json.nextItem()) {
      long start = list == null ? 0 : json.start();
      int arc = into.arcCount() + early.size();
      boolean isObject = json.is(JsonToken.START_OBJECT);
      readLink(isObject);
      if (list != null && edit != null && patch != null) {
        long end = json.start() + 1;
        list.item(start, end, edit.fate(arc) != Edit.Fate.DROP);
        change(edit, patch, arc, isObject, end);
      }
    }
    if (list != null) {
      list.close();
    }
  }

  private void readLink(boolean isObject) throws IOException {
    int from = -1;
    int to = -1;
    weight = null;
    spans[5] = 0;
    if (isObject) {
      Settings options = into.options;
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (options.from() == null
            ? field.equals("source") || field.equals("from")
            : field.equals(options.from())) {
          from = end(0);
        } else if (options.to() == null
            ? field.equals("target") || field.equals("to")
            : field.equals(options.to())) {
          to = end(2);
        } else {
          readDetail(field);
        }
      }
    } else {
      json.expect(JsonToken.START_ARRAY, "a link");
      for (int place = 0; json.nextItem(); place++) {
        from = place == 0 ? end(0) : from;
        to = place == 1 ? end(2) : to;
        weight = place == 2 && json.isName() ? json.weight() : weight;
        json.parser.skipChildren();
      }
    }
    if (from < 0 || to < 0) {
      throw json.error(
          "a link needs a \"source\" and a \"target\"; if they have other names, give --from and --to");
    }
    long line = weight == null || Decimals.wholeNumber(weight) >= 0 ? 0 : json.line();
    if (nodes < 0) {
      early.add(from, to, weight, line);
    } else {
      into.arc(from, to, weight, line);
    }
  }

  private void readDetail(String field) throws IOException {
    String wanted = into.options.weight();
    if (wanted == null
        ? field.equals("weight")
            || (weight == null && field.equals("value") && json.parser.currentToken().isNumeric())
        : field.equals(wanted)) {
      weightName = field;
      weight = json.weight();
    } else if (field.equals("cut") && patch != null && json.parser.currentToken().isBoolean()) {
      spans[4] = json.start();
      spans[5] = spans[4] + json.parser.getTextLength();
    } else {
      json.parser.skipChildren();
    }
  }

  /**
   * Reads one end of a link. Beside nodes that have no numbers, a number is a place in their list.
   */
  private int end(int span) throws IOException {
    spans[span] = patch == null ? 0 : json.start();
    NameTable names = nodes < 0 ? earlyEnds : into.names;
    boolean number = json.is(JsonToken.VALUE_NUMBER_INT);
    earlyEndsAreNumbers &= number;
    int vertex;
    if (json.is(JsonToken.START_OBJECT) || json.is(JsonToken.START_ARRAY)) {
      vertex = names.intern(json.is(JsonToken.START_ARRAY) ? tuple() : nodeName());
    } else if (number && nodes > 0 && !nodesAreNumbered) {
      vertex = place(json.parser.getText(), json.line());
    } else {
      vertex = json.intern(names);
    }
    spans[span + 1] = patch == null ? 0 : json.end();
    return vertex;
  }

  private int place(String number, long line) throws InputException {
    long place = Decimals.wholeNumber(number);
    if (place < 0 || place >= nodes) {
      throw into.text.error(
          line,
          "a link names node number "
              + number
              + ", but there are only "
              + nodes
              + ", counted from 0");
    }
    return (int) place;
  }

  private void change(Edit wanted, Patch text, int arc, boolean isObject, long end)
      throws InputException {
    if (wanted.fate(arc) == Edit.Fate.TURN) {
      text.replace(spans[0], spans[1], text.slice(spans[2], spans[3]));
      text.replace(spans[2], spans[3], text.slice(spans[0], spans[1]));
    } else if (wanted.marks() && spans[5] > 0) {
      text.replace(spans[4], spans[5], Boolean.toString(wanted.fate(arc) == Edit.Fate.FLAG));
    } else if (wanted.fate(arc) == Edit.Fate.FLAG) {
      text.insert(text.blanksBefore(end - 1), isObject ? JsonCodec.CUT : ", {\"cut\": true}");
    }
  }

  void finish() throws InputException {
    boolean byPlace = nodes > 0 && !nodesAreNumbered && earlyEndsAreNumbers;
    int[] vertexOf = new int[earlyEnds.size()];
    for (int end = 0; end < vertexOf.length; end++) {
      vertexOf[end] =
          byPlace ? place(earlyEnds.get(end), 0) : into.names.intern(earlyEnds.get(end));
    }
    for (int i = 0; i < early.size(); i++) {
      into.arc(vertexOf[early.from(i)], vertexOf[early.to(i)], early.weight(i), early.line(i));
    }
    if (nodes > 0 && into.names.size() > nodes) {
      into.note(
          "links name vertices that \"nodes\" lacks, such as "
              + InputException.quote(into.names.get(nodes)));
    }
    into.noteWeights(weightName);
  }
}
