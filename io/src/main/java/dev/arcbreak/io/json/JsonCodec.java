package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** JSON: node-link, madge or dependency-cruiser, told apart by shape. New files are node-link. */
public final class JsonCodec implements Codec {
  static final String CUT = ", \"cut\": true";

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
    JsonTokens json = new JsonTokens(into.text);
    try {
      NodeLinkJson nodeLink = new NodeLinkJson(json, into, edit, patch);
      DependencyJson dependencies = new DependencyJson(json, into, edit, patch);
      JsonToken first = json.parser.nextToken();
      if (first == JsonToken.START_ARRAY) {
        nodeLink.readLinks();
        nodeLink.finish();
      } else if (first != JsonToken.START_OBJECT) {
        throw json.error("expected a JSON object or list; is it the right format?");
      } else if (isMadge(into.text.head())) {
        into.note("lists of dependencies");
        dependencies.readMadge();
        into.noteWeights(null);
      } else {
        readFields(json, nodeLink, dependencies, into);
      }
      if (json.parser.nextToken() != null) {
        throw json.error("more follows the first JSON value; put the links into one list");
      }
    } catch (StreamConstraintsException e) {
      throw json.error(
          "JSON may be nested "
              + Cursor.MAX_DEPTH
              + " deep, with strings of 16 MiB and numbers of 1,000 digits, and no more");
    } catch (JsonProcessingException e) {
      String reason = String.valueOf(e.getOriginalMessage());
      throw json.error(
          reason.contains("end-of-input")
              ? "the JSON ends too early; is the file cut short?"
              : "the JSON is malformed ("
                  + reason.replaceFirst("(?s)(:| \\((?!')).*", "").replace("('", "'")
                  + "); correct it or export it again");
    }
  }

  private static void readFields(
      JsonTokens json, NodeLinkJson nodeLink, DependencyJson dependencies, Collector into)
      throws IOException {
    boolean cruised = false;
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      if (cruised) {
        json.parser.skipChildren();
      } else if (field.equals("modules")
          && json.is(JsonToken.START_ARRAY)
          && into.names.isEmpty()
          && !nodeLink.foundLinks()) {
        into.note("dependency-cruiser's modules");
        dependencies.readCruise();
        cruised = true;
      } else {
        nodeLink.readField(field);
      }
    }
    if (nodeLink.foundLinks() && !cruised) {
      nodeLink.finish();
    } else if (!cruised) {
      throw into.text.error(
          0,
          "found no graph: expected \"links\", \"edges\", \"modules\", or a list of names for each name");
    }
  }

  /** Tells whether the object's first values are all lists of plain names. */
  private static boolean isMadge(String head) throws IOException {
    Set<String> fields = new HashSet<>();
    try (JsonParser json = JsonTokens.factory().createParser(head)) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        fields.add(field);
        if (json.nextToken() != JsonToken.START_ARRAY) {
          return false;
        }
        for (JsonToken item = json.nextToken();
            item != JsonToken.END_ARRAY;
            item = json.nextToken()) {
          if (item.isStructStart()) {
            return false;
          }
        }
      }
    } catch (JsonProcessingException endOfHead) {
      return !Set.of("nodes", "vertices").containsAll(fields);
    }
    return fields.isEmpty() || !Set.of("nodes", "links", "edges", "modules").containsAll(fields);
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
    out.append("\n  ],\n  \"links\": [");
    String separator = "\n";
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append(separator)
          .append("    {\"source\": ")
          .append(JsonTokens.quoted(edit.names.get(edit.tail(arc))));
      out.append(", \"target\": ").append(JsonTokens.quoted(edit.names.get(edit.head(arc))));
      out.append(edit.graph.isWeighted() ? ", \"weight\": " + edit.weight(arc) : "");
      out.append(edit.fate(arc) == Edit.Fate.FLAG ? CUT : "").append('}');
      separator = ",\n";
    }
    out.append("\n  ]\n}\n");
  }
}
