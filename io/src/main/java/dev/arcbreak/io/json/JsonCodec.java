package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonLimits;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JSON of graphs and of dependencies, told apart by shape. New files are node-link. */
public final class JsonCodec implements Codec {
  static final String CUT = "\"cut\": true";

  /** Tells whether a text's beginning shows one of the known shapes. */
  public static boolean recognises(String head) throws IOException {
    return JsonShapes.of(JsonShapes.parse(head)) != null;
  }

  /** Tells whether a text is a square list of lists whose rows are too long to be links. */
  public static boolean isMatrix(Text text) throws IOException {
    return JsonLimits.mayBeginWith("[", text.head())
        && JsonMatrixCodec.sizeOf(JsonShapes.parse(text.head()), text.isAllInHead())
            >= JsonMatrixCodec.LEAST_SIZE;
  }

  @Override
  public void read(Collector into) throws IOException {
    walk(into, null, null);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again);
    walk(again, edit, patch);
    patch.writeTo(out);
  }

  private static void walk(Collector into, @Nullable Edit edit, @Nullable Patch patch)
      throws IOException {
    JsonValue head = JsonShapes.parse(into.text.head());
    JsonShape shape = JsonShapes.of(head);
    boolean namesEnds = into.options.from() != null && into.options.to() != null;
    boolean overruled = shape instanceof JsonShape.Refused && into.options.formatGiven();
    if (shape == null || ((namesEnds || overruled) && head.isList())) {
      shape = head.isList() ? JsonShapes.LINK_LIST : JsonShapes.NODE_LINK;
    } else if (shape.equals(JsonShapes.NODE_LINK)
        && JsonShapes.nodesListNeeds(head)
        && lacksLinks(into)) {
      shape = JsonShapes.NODES_WITH_NEEDS;
    }
    JsonWalk walk = new JsonWalk(into, patch);
    if (shape instanceof JsonShape.Links links) {
      if (!links.title().isEmpty()) {
        into.note(links.title());
      }
      warnOfMatrix(head, into);
      new LinkReader(
              walk,
              links,
              edit == null || patch == null ? null : new LinkRewriter(links, edit, patch))
          .read();
    } else if (shape instanceof JsonShape.Dependencies lists) {
      into.note(lists.title());
      new DependencyReader(
              walk,
              lists,
              edit == null || patch == null ? null : new DependencyRewriter(lists, edit, patch))
          .read();
    } else if (shape instanceof JsonShape.Refused refused) {
      throw into.text.error(0, refused.advice());
    }
  }

  /** Links may follow far below the nodes, so a long text is passed over once more if it can be. */
  private static boolean lacksLinks(Collector into) throws IOException {
    if (into.text.isAllInHead() || !into.text.source().isReplayable()) {
      return into.text.isAllInHead();
    }
    try (Text again = Text.open(into.text.source(), into.options.encoding());
        JsonParser json = JsonLimits.factory().createParser(again)) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        if (JsonShapes.LINK_FIELDS.contains(field)) {
          return false;
        }
        json.nextToken();
        json.skipChildren();
      }
      return true;
    } catch (JsonProcessingException malformed) {
      // The walk reports the fault, with its line.
      return false;
    }
  }

  private static void warnOfMatrix(JsonValue head, Collector into) {
    int size =
        into.options.formatGiven() ? 0 : JsonMatrixCodec.sizeOf(head, into.text.isAllInHead());
    if (size > 0
        && IntStream.range(0, Math.min(size, head.size()))
            .allMatch(
                i ->
                    head.get(i).size() > i && head.get(i).get(i).text().matches("0(\\.0)?|null"))) {
      into.warn(
          "each list of numbers was read as a link; if they are the rows of a matrix, give --format json-matrix");
    }
  }

  /** Sets the field {@code cut} of an object, if the arc is cut or the field is there. */
  static void flag(Patch patch, JsonValue object, Edit edit, int arc) throws InputException {
    JsonValue old = object.field("cut");
    boolean isCut = edit.fate(arc) == Edit.Fate.FLAG;
    if (old != null && !old.isBoolean()) {
      throw edit.ownsCut();
    } else if (old != null) {
      edit.replaceFlags();
      patch.replace(old.start, old.end, Boolean.toString(isCut));
    } else if (isCut) {
      patch.insert(patch.blanksBefore(object.end - 1), (object.size() == 0 ? "" : ", ") + CUT);
    }
  }

  static InputException cannotCopy(Edit edit, String what) {
    return edit.error(
        "arcbreak reads "
            + what
            + " but does not write such a file; write .csv, .dot or .graphml instead");
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append(
        "{\n  \"directed\": true,\n  \"multigraph\": "
            + edit.hasParallelArcs()
            + ",\n  \"graph\": {},\n  \"nodes\": [");
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      out.append(vertex == 0 ? "\n" : ",\n")
          .append("    {\"id\": ")
          .append(JsonTokens.quoted(edit.names.get(vertex)))
          .append('}');
    }
    // D3 and old versions of NetworkX look for the first, and NetworkX from 3.6 on for the second.
    writeLinks("links", edit, out);
    writeLinks("edges", edit, out);
    out.append("\n  ]\n}\n");
  }

  private static void writeLinks(String field, Edit edit, Writer out) throws IOException {
    out.append("\n  ],\n  \"" + field + "\": [");
    String separator = "\n";
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append(separator)
          .append("    {\"source\": ")
          .append(JsonTokens.quoted(edit.names.get(edit.tail(arc))));
      out.append(", \"target\": ").append(JsonTokens.quoted(edit.names.get(edit.head(arc))));
      out.append(edit.graph.isWeighted() ? ", \"weight\": " + edit.weight(arc) : "");
      out.append(edit.fate(arc) == Edit.Fate.FLAG ? ", " + CUT : "").append('}');
      separator = ",\n";
    }
  }
}
