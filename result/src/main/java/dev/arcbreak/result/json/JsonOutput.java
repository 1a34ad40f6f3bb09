package dev.arcbreak.result.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.arcbreak.io.text.Controls;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object: a field a line, and a line for each listed object. */
@SuppressWarnings("exports") // Only our own modules see this package, and they read Jackson too.
public final class JsonOutput {
  private JsonOutput() {}

  /** Writes some fields of an object that is already open. */
  public interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  /** Writes the object in UTF-8, and leaves the stream open. */
  public static void write(OutputStream out, Fields fields) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .characterEscapes(new Escapes())
            .build();
    JsonGenerator json = factory.createGenerator(out);
    json.setPrettyPrinter(new Layout());
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** Writes each entry as a field of the open object. */
  public static void writeFields(JsonGenerator json, Map<?, ?> fields) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      json.writeFieldName(String.valueOf(field.getKey()));
      writeValue(json, field.getValue());
    }
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      writeFields(json, fields);
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof int[] ids) {
      json.writeArray(ids, 0, ids.length);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }

  /** JSON allows characters that a terminal would obey. */
  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7f] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Controls.isUnsafe(c) ? new SerializedString(String.format("\\u%04X", c)) : null;
    }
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
