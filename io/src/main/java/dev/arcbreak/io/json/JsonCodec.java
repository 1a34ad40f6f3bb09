package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.records.JsonPlan;
import dev.arcbreak.io.records.JsonReader;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The JSON of graphs and of dependencies, told apart by shape. New files are node-link. */
public final class JsonCodec implements Codec {
  /** Returns the id of the format that some JSON has: records, a matrix, or this one. */
  public static String formatOf(Text text, boolean mayBeMatrix) throws IOException {
    List<JsonValue> head = JsonReader.head(text);
    JsonPlan records = JsonPlan.of(text, head, text.reading().fields());
    if (records != null
        && (records.sign() == JsonPlan.Sign.SURE || JsonShapes.of(head.get(0)) == null)) {
      return "json-records";
    }
    return mayBeMatrix && JsonMatrixCodec.fits(text, head.get(0)) ? "json-matrix" : "json";
  }

  @Override
  public void read(Collector into) throws IOException {
    JsonValue head = JsonReader.head(into.text).get(0);
    Map<String, String> shape =
        head.isList() && into.reading.hasBothEnds() ? null : JsonShapes.of(head);
    if (shape == null || (shape.containsKey("unless") && mayHave(into, shape.get("unless")))) {
      shape = head.isList() ? Map.of("links", "*") : Map.of("adjacency", "adjacency.*");
    }
    if (shape.containsKey("refusal")) {
      throw into.text.ask(shape.get("refusal"));
    } else if (shape.containsKey("modules")) {
      new DependencyReader(into, shape).read();
    } else {
      new LinkReader(into, shape).read();
    }
  }

  /** Links may follow far below the nodes, so a long text is passed over once more if it can be. */
  private static boolean mayHave(Collector into, String paths) throws IOException {
    if (into.text.isAllInHead() || !into.text.source().isReplayable()) {
      return !into.text.isAllInHead();
    }
    try (Text again = into.text.reopen()) {
      JsonWalk walk = new JsonWalk(new Collector(again, into.options));
      walk.on(paths, link -> {});
      walk.run();
      return !walk.found.isEmpty();
    }
  }

  /** An arc as an object. */
  static String link(Edit edit, int arc) {
    String from = JsonEdits.quoted(edit.names.get(edit.tail(arc)));
    String to = JsonEdits.quoted(edit.names.get(edit.head(arc)));
    String rest =
        edit.weight(", \"weight\": ", arc, "") + (edit.isFlagged(arc) ? ", " + JsonEdits.CUT : "");
    return "{\"source\": " + from + ", \"target\": " + to + rest + "}";
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("{\n  \"directed\": true,\n  \"multigraph\": " + edit.hasParallelArcs());
    out.append(",\n  \"graph\": {},\n  \"nodes\": [");
    for (int vertex = 0; vertex < edit.names.size(); vertex++) {
      out.append(vertex == 0 ? "\n" : ",\n");
      out.append("    {\"id\": " + JsonEdits.quoted(edit.names.get(vertex)) + "}");
    }
    // D3 and old versions of NetworkX look for the first, and NetworkX from 3.6 on for the second.
    int[] arcs = edit.written();
    for (String field : List.of("links", "edges")) {
      out.append("\n  ],\n  \"" + field + "\": [");
      for (int arc : arcs) {
        out.append((arc == arcs[0] ? "\n    " : ",\n    ") + link(edit, arc));
      }
    }
    out.append("\n  ]\n}\n");
  }
}
