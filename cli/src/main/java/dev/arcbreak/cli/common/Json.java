package dev.arcbreak.cli.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Prints one JSON object on standard output: a field a line, and a line for each listed object. */
public final class Json {
  private Json() {}

  /** Writes some fields of an object that is already open. */
  public interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  public static void print(Fields fields) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();
    JsonGenerator json = factory.createGenerator(System.out);

    json.setPrettyPrinter(new Layout());
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private static boolean isOutermost(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth() == 1;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(
          json.getOutputContext().getParent().inArray()
              ? "\n    {"
              : isOutermost(json) ? "{\n  " : "{");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(':');
      json.writeRaw(' ');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(isOutermost(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(isOutermost(json) ? "\n}" : "}");
    }
  }
}
