package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.codec.PatchingCodec;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of graphs and of dependencies, told apart by shape. New files are node-link. */
public final class JsonCodec extends PatchingCodec {
  static final String CUT = "\"cut\": true";

  /** Tells whether a text's beginning shows one of the known shapes. */
  public static boolean recognises(String head) throws IOException {
    return JsonShapes.of(JsonValue.ofHead(head)) != null;
  }

  @Override
  protected void parse(Collector into, @Nullable Patch patch) throws IOException {
    JsonShape shape = shapeOf(into);
    if (shape instanceof JsonShape.Links links) {
      if (!links.title().isEmpty()) {
        into.note(links.title());
      }
      new LinkReader(new JsonWalk(into, patch), links).read();
    } else if (shape instanceof JsonShape.Dependencies lists) {
      new DependencyReader(new JsonWalk(into, patch), lists).read();
    } else if (shape instanceof JsonShape.Refused refused) {
      throw into.ask(0, refused.advice());
    }
  }

  private static JsonShape shapeOf(Collector into) throws IOException {
    JsonValue head = JsonValue.ofHead(into.text.head());
    JsonShape shape = JsonShapes.of(head);
    JsonValue nodes = head.field("nodes");
    if (shape == null
        || (head.isList() && into.reading.from() != null && into.reading.to() != null)) {
      return head.isList() ? JsonShapes.LINK_LIST : JsonShapes.NODE_LINK;
    }
    boolean listsNeeds =
        shape.equals(JsonShapes.NODE_LINK)
            && nodes != null
            && JsonShapes.listsNeeds(nodes)
            && Collections.disjoint(JsonShapes.keys(head), JsonShapes.LINK_FIELDS);
    return listsNeeds && lacksLinks(into) ? JsonShapes.NODES_WITH_NEEDS : shape;
  }

  /** Links may follow far below the nodes, so a long text is passed over once more if it can be. */
  private static boolean lacksLinks(Collector into) throws IOException {
    if (into.text.isAllInHead() || !into.text.source().isReplayable()) {
      return into.text.isAllInHead();
    }
    try (Text again = into.reopen()) {
      JsonWalk walk = new JsonWalk(new Collector(again, into.options), null);
      JsonWalk.Visitor links = link -> true;
      JsonShapes.LINK_FIELDS.forEach(field -> walk.on("", field + ".*", links));
      walk.run();
      return !walk.found(links);
    }
  }

  /** An arc as an object. */
  static String link(Edit edit, int arc) {
    return "{\"source\": "
        + JsonTokens.quoted(edit.names.get(edit.tail(arc)))
        + ", \"target\": "
        + JsonTokens.quoted(edit.names.get(edit.head(arc)))
        + edit.weight(", \"weight\": ", arc, "")
        + (edit.isFlagged(arc) ? ", " + CUT + "}" : "}");
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("{\n  \"directed\": true,\n  \"multigraph\": " + edit.hasParallelArcs());
    out.append(",\n  \"graph\": {},\n  \"nodes\": [");
    for (int vertex = 0; vertex < edit.names.size(); vertex++) {
      out.append(vertex == 0 ? "\n" : ",\n");
      out.append("    {\"id\": " + JsonTokens.quoted(edit.names.get(vertex)) + "}");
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
