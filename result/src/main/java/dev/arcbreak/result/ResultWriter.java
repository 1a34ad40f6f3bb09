package dev.arcbreak.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Answer;
import dev.arcbreak.Certificate;
import dev.arcbreak.ObjectAnswer;
import dev.arcbreak.Solution;
import dev.arcbreak.io.IgnoreRules;
import dev.arcbreak.io.KeepRules;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.result.json.NameRun;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes an answer as the JSON that {@code --json} prints and {@link StoredResult} reads.
 *
 * <pre>{@code
 * ResultWriter.of(solution, names).writeTo(Path.of("result.json"));
 * }</pre>
 *
 * <p>A <em>value</em> here is null, a number, a truth value, an {@code int[]}, or a collection or
 * map of values; any other object is written as its text. Each setting changes this writer and
 * returns it, so a writer is not safe to share between threads.
 */
public final class ResultWriter {
  /** The version of the format. Later versions add fields, and never change these. */
  public static final int SCHEMA = 1;

  private static final Set<String> SWITCHES =
      Set.of("unweighted", "header", "absolute", "detected");

  private final List<String> names;
  private final Answer answer;
  private final Map<String, Object> options = new LinkedHashMap<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private String algorithm = "auto";
  private long seed;
  private IntFunction<? extends Map<String, ?>> arcFields = arc -> Map.of();
  private @Nullable BooleanSupplier stopTracing;
  private IntUnaryOperator idInFile = arc -> arc;
  private int untraced;

  private ResultWriter(Answer answer, List<String> names) {
    this.answer = answer;
    this.names = names;
    if (names.size() != answer.graph().vertexCount()) {
      throw new IllegalArgumentException("each vertex needs one name");
    }
    options.put("format", "edges");
    options.put("unweighted", false);
  }

  /** Starts a result; the list has a name for each vertex, and no two are the same. */
  public static ResultWriter of(Answer answer, List<String> names) {
    return new ResultWriter(answer, names);
  }

  /** Starts a result in which each vertex is named by its {@code toString}. */
  public static ResultWriter of(ObjectAnswer<?, ?, ?> result) {
    return of(result.solution(), result.graph().names());
  }

  /** Records how the graph was read, so that it can be read the same again. */
  public ResultWriter input(NamedGraph read) {
    idInFile = read::idInFile;
    return reading(read);
  }

  /** The same for a result on a graph that was made from that one, and has arc ids of its own. */
  public ResultWriter reading(NamedGraph read) {
    read.options()
        .toMap()
        .forEach(
            (name, text) ->
                options.put(name, SWITCHES.contains(name) ? Boolean.valueOf(text) : text));
    IgnoreRules ignored = read.options().ignoring();
    if (!ignored.conditions().isEmpty()) {
      options.put("ignoreIf", ignored.conditions());
    }
    if (ignored.loops()) {
      options.put("ignoreLoops", true);
    }
    return this;
  }

  /** Records the rules by which arcs or vertices were kept, for the verifier to apply again. */
  public ResultWriter keepRules(KeepRules rules) {
    if (!rules.keepIf().isEmpty()) {
      options.put("keepIf", rules.keepIf());
    }
    if (!rules.keepUnless().isEmpty()) {
      options.put("keepUnless", rules.keepUnless());
    }
    return this;
  }

  /** Adds {@code labels}, which maps each name to its label; the list has one for each vertex. */
  public ResultWriter labels(List<String> labels) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      byName.put(names.get(vertex), labels.get(vertex));
    }
    return option("labels", true).field("labels", byName);
  }

  /** Records the algorithm's name, in place of {@code auto}. */
  public ResultWriter algorithm(String name) {
    algorithm = name;
    return this;
  }

  /** Records the seed, in place of 0. */
  public ResultWriter seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Records in {@code options} how the input was read, such as its {@code format}. Kept arcs and
   * precedences are taken from the graph.
   */
  public ResultWriter option(String name, Object value) {
    options.put(name, value);
    return this;
  }

  /** Records each entry as an {@link #option}. */
  public ResultWriter options(Map<String, ?> values) {
    options.putAll(values);
    return this;
  }

  /** Adds sentences on what the reader of the result should doubt or know. */
  public ResultWriter warnings(List<String> sentences) {
    warnings.addAll(sentences);
    return this;
  }

  /** Gives further fields for each entry of {@code cut}, by the arc's id. */
  public ResultWriter arcFields(IntFunction<? extends Map<String, ?>> values) {
    arcFields = values;
    return this;
  }

  /** Adds a field to the result itself. */
  public ResultWriter field(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Adds each entry as a {@link #field}. */
  public ResultWriter fields(Map<String, ?> values) {
    fields.putAll(values);
    return this;
  }

  /**
   * Gives each cut arc or removed vertex a shortest cycle that it would close, until told to stop.
   * The result then counts those left out as {@code untraced}, and has a warning.
   */
  public ResultWriter explain(BooleanSupplier stop) {
    stopTracing = stop;
    return this;
  }

  /** Returns how many cycles the last writing had to leave out. */
  public int untraced() {
    return untraced;
  }

  /** Writes a file whole or not at all, compressed if its extension says so. */
  public void writeTo(Path file) throws IOException {
    AtomicFile.write(file, this::writeTo);
  }

  /** Writes the result in UTF-8, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    JsonOutput.write(out, this::write);
  }

  private void write(JsonGenerator json) throws IOException {
    AnswerFields ownFields = new AnswerFields(answer, names, idInFile);
    untraced = 0;
    json.writeNumberField("schema", SCHEMA);
    json.writeStringField("algorithm", algorithm);
    json.writeNumberField("seed", seed);
    json.writeObjectFieldStart("options");
    JsonOutput.writeFields(json, options);
    JsonOutput.writeFields(json, ownFields.constraints());
    json.writeEndObject();
    json.writeNumberField("vertices", names.size());
    json.writeNumberField("arcs", answer.graph().arcCount());
    json.writeNumberField("totalWeight", answer.totalWeight());
    json.writeStringField("hash", GraphHash.of(answer.graph(), names, answer instanceof Solution));
    json.writeNumberField("weight", answer.weight());
    json.writeNumberField("lowerBound", answer.lowerBound());
    json.writeBooleanField("optimal", answer.isOptimal());
    json.writeBooleanField("minimal", answer.isMinimal());
    ownFields.writeTakenOut(json, this::mayTrace, arcFields);
    json.writeArrayFieldStart("order");
    int[] order = answer.order();
    NameRun inOrder = new NameRun(names, order.length, place -> order[place]);
    for (int place = 0; place < order.length; place++) {
      json.writeString(inOrder.next());
    }
    json.writeEndArray();
    if (answer.certificate().isPresent()) {
      writeCertificate(json, answer.certificate().get(), ownFields);
    }
    if (answer instanceof Solution cut && !cut.optima().isEmpty()) {
      field("optima", cut.optima().stream().map(ownFields::inFile).toList())
          .field("allListed", cut.allListed());
    }
    JsonOutput.writeFields(json, fields);
    writeWarnings(json);
  }

  /** Tells whether the next cycle is wanted and there is time for it; if not, counts it. */
  private boolean mayTrace() {
    if (stopTracing != null && (untraced > 0 || stopTracing.getAsBoolean())) {
      untraced++;
    }
    return stopTracing != null && untraced == 0;
  }

  private void writeWarnings(JsonGenerator json) throws IOException {
    List<String> all = new ArrayList<>(warnings);
    if (untraced > 0) {
      json.writeNumberField("untraced", untraced);
      all.add("there was no time to trace the last " + untraced + " of the cycles");
    }
    JsonOutput.writeFields(json, Map.of("warnings", all));
  }

  private static void writeCertificate(
      JsonGenerator json, Certificate certificate, AnswerFields ids) throws IOException {
    json.writeObjectFieldStart("certificate");
    json.writeNumberField("denominator", certificate.denominator());
    json.writeArrayFieldStart("cycles");
    for (int i = 0; i < certificate.cycleCount(); i++) {
      json.writeStartObject();
      json.writeFieldName("arcs");
      int[] arcs = ids.inFile(certificate.cycle(i));
      json.writeArray(arcs, 0, arcs.length);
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
}
