package dev.arcbreak.cli.common;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Certificate;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** The JSON result that solve, rank and deps share, with room for each one's own fields. */
public final class JsonResult {
  public static final int SCHEMA = 1;

  private final Digraph graph;
  private final List<String> names;
  private final Solution solution;
  private String algorithm = "auto";
  private long seed;
  private String format = "edges";
  private boolean unweighted;
  private Json.Fields options = json -> {};
  private ArcFields perArc = (json, arc) -> {};
  private Json.Fields extra = json -> {};

  /** Writes further fields of one entry of {@code cut}. */
  public interface ArcFields {
    void write(JsonGenerator json, int arc) throws IOException;
  }

  public JsonResult(Digraph graph, List<String> names, Solution solution) {
    this.graph = graph;
    this.names = names;
    this.solution = solution;
  }

  public JsonResult algorithm(String name) {
    algorithm = name;
    return this;
  }

  public JsonResult seed(long value) {
    seed = value;
    return this;
  }

  /** Sets the {@code options} object; {@code kept} comes from the graph. */
  public JsonResult options(String inputFormat, boolean weightsIgnored, Json.Fields more) {
    format = inputFormat;
    unweighted = weightsIgnored;
    options = more;
    return this;
  }

  public JsonResult perCutArc(ArcFields fields) {
    perArc = fields;
    return this;
  }

  /** Sets further fields of the result itself. */
  public JsonResult extra(Json.Fields fields) {
    extra = fields;
    return this;
  }

  public void print() throws IOException {
    Json.print(this::write);
  }

  private void write(JsonGenerator json) throws IOException {
    json.writeNumberField("schema", SCHEMA);
    json.writeStringField("algorithm", algorithm);
    json.writeNumberField("seed", seed);
    json.writeObjectFieldStart("options");
    json.writeStringField("format", format);
    json.writeBooleanField("unweighted", unweighted);
    options.write(json);
    json.writeFieldName("kept");
    writeIds(json, graph.keptArcs());
    json.writeEndObject();
    json.writeNumberField("vertices", graph.vertexCount());
    json.writeNumberField("arcs", graph.arcCount());
    json.writeNumberField("totalWeight", graph.totalWeight());
    json.writeNumberField("weight", solution.weight());
    json.writeNumberField("lowerBound", solution.lowerBound());
    json.writeBooleanField("optimal", solution.isOptimal());
    json.writeBooleanField("minimal", solution.isMinimal());
    writeCut(json);
    json.writeArrayFieldStart("order");
    for (int vertex : solution.order()) {
      json.writeString(names.get(vertex));
    }
    json.writeEndArray();
    if (solution.certificate().isPresent()) {
      writeCertificate(json, solution.certificate().get());
    }
    extra.write(json);
  }

  private void writeCut(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("cut");
    for (int arc : solution.cut()) {
      json.writeStartObject();
      json.writeNumberField("arc", arc);
      json.writeStringField("from", names.get(graph.from(arc)));
      json.writeStringField("to", names.get(graph.to(arc)));
      if (graph.isWeighted()) {
        json.writeNumberField("weight", graph.weight(arc));
      } else {
        json.writeNumberField("weight", 1);
      }
      perArc.write(json, arc);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeCertificate(JsonGenerator json, Certificate certificate)
      throws IOException {
    json.writeObjectFieldStart("certificate");
    json.writeNumberField("denominator", certificate.denominator());
    json.writeArrayFieldStart("cycles");
    for (int i = 0; i < certificate.cycleCount(); i++) {
      json.writeStartObject();
      json.writeFieldName("arcs");
      writeIds(json, certificate.cycle(i));
      BigInteger amount = certificate.amount(i);
      if (amount.bitLength() < Long.SIZE) {
        json.writeNumberField("amount", amount.longValue());
      } else {
        json.writeNumberField("amount", amount);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeIds(JsonGenerator json, int[] ids) throws IOException {
    json.writeArray(ids, 0, ids.length);
  }
}
