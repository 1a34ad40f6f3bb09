package dev.arcbreak.cli.stream;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.stream.RunReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** What every stream command prints around its own answer. */
final class StreamOutput {
  private StreamOutput() {}

  static void printJson(RunReport report, JsonOutput.Fields answer) throws IOException {
    JsonOutput.write(
        System.out,
        json -> {
          json.writeNumberField("schema", 1);
          json.writeStringField("algorithm", report.algorithm());
          json.writeNumberField("seed", report.seed());
          json.writeNumberField("arcs", report.arcs());
          json.writeNumberField("selfLoops", report.selfLoops());
          json.writeNumberField("passes", report.passes());
          json.writeNumberField("peakWords", report.peakWords());
          json.writeStringField("guarantee", report.guarantee());
          json.writeObjectFieldStart("details");
          for (Map.Entry<String, Number> detail : report.details().entrySet()) {
            json.writeFieldName(detail.getKey());
            json.writeNumber(plain(detail.getValue()));
          }
          json.writeEndObject();
          json.writeFieldName("warnings");
          writeStrings(json, report.warnings());
          answer.write(json);
        });
  }

  /** The number with no exponent and no needless zeros. */
  static String plain(Number number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }

  static void writeStrings(JsonGenerator json, List<String> strings) throws IOException {
    json.writeStartArray();
    for (String string : strings) {
      json.writeString(string);
    }
    json.writeEndArray();
  }

  /** Prints one name a line. */
  static void printNames(List<String> names) {
    PrintWriter out = Terminal.out();
    names.forEach(name -> out.append(Terminal.safe(name)).append('\n'));
    out.flush();
  }

  static String vertices(long count) {
    return Terminal.number(count) + (count == 1 ? " vertex" : " vertices");
  }

  /** Says on standard error what was found, what it took and what is promised. */
  static void summarise(String found, RunReport report) {
    report.warnings().forEach(warning -> Terminal.say("warning: " + warning));
    String skipped =
        report.selfLoops() == 0
            ? ""
            : " (" + Terminal.count(report.selfLoops(), "self-loop") + " skipped)";
    Terminal.say(
        found
            + "; "
            + report.passes()
            + (report.passes() == 1 ? " pass" : " passes")
            + " over "
            + Terminal.count(report.arcs(), "arc")
            + skipped
            + ", peak "
            + Terminal.count(report.peakWords(), "word"));
    Terminal.say("guarantee: " + report.guarantee());
  }
}
