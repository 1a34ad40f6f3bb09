package dev.arcbreak.result.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps through a JSON result, turning every surprise into one line that names file and line. */
public final class ResultFile implements Closeable {
  private static final int MAX_SCALE = 2000;

  private final Text text;
  private final JsonParser json;

  /** Opens a result and enters its outermost object. */
  public ResultFile(Source source) throws IOException {
    text = Text.open(source, Reading.OPEN);
    // A result that serves as a baseline may have been given comments by hand.
    json =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNumberLength(MAX_SCALE).build())
            .build()
            .createParser(text);
    if (next() != JsonToken.START_OBJECT) {
      throw error("expected a result as --json prints it");
    }
  }

  private @Nullable JsonToken next() throws IOException {
    try {
      JsonToken token = json.nextToken();
      if (token == JsonToken.VALUE_STRING) {
        json.finishToken();
      }
      return token;
    } catch (JsonProcessingException e) {
      throw error("the JSON is malformed or cut short; expected a result as --json prints it");
    }
  }

  /** Moves to the value of the open object's next field and returns its name; null at the end. */
  public @Nullable String nextField() throws IOException {
    if (next() != JsonToken.FIELD_NAME) {
      return null;
    }
    String name = json.currentName();
    next();
    return name;
  }

  /** Moves to the open list's next item; false at the end. */
  private boolean nextItem() throws IOException {
    return next() != JsonToken.END_ARRAY;
  }

  public void expectObject() throws InputException {
    require(json.currentToken() == JsonToken.START_OBJECT, "an object");
  }

  private void expectList() throws InputException {
    require(json.currentToken() == JsonToken.START_ARRAY, "a list");
  }

  /** Tells whether the value is a string, number or truth value. */
  public boolean isPlain() {
    return json.currentToken().isScalarValue() && !isNull();
  }

  public boolean isNull() {
    return json.currentToken() == JsonToken.VALUE_NULL;
  }

  public String string() throws IOException {
    require(isPlain(), "a string");
    return json.getText();
  }

  public boolean truth() throws IOException {
    require(json.currentToken().isBoolean(), "true or false");
    return json.getBooleanValue();
  }

  public BigDecimal number() throws IOException {
    require(json.currentToken().isNumeric(), "a number");
    try {
      BigDecimal value = json.getDecimalValue();
      require(Math.abs((long) value.scale()) <= MAX_SCALE, "a number of at most 2,000 digits");
      return value;
    } catch (NumberFormatException | JsonProcessingException e) {
      throw error("expected a number of at most 2,000 digits");
    }
  }

  /** An arc id; one that fits no int comes back as -1, which no arc has. */
  public int id() throws IOException {
    require(json.currentToken() == JsonToken.VALUE_NUMBER_INT, "a whole number");
    return json.getNumberType() == JsonParser.NumberType.INT ? json.getIntValue() : -1;
  }

  /** Reads one value as a number, which is not boxed since there may be millions. */
  public interface Id {
    int read() throws IOException;
  }

  public int[] ids(Id item) throws IOException {
    expectList();
    IntStream.Builder ids = IntStream.builder();
    while (nextItem()) {
      ids.add(item.read());
    }
    return ids.build().toArray();
  }

  /** Reads one value. */
  public interface Item<T> {
    T read() throws IOException;
  }

  public <T> List<T> list(Item<T> item) throws IOException {
    expectList();
    List<T> items = new ArrayList<>();
    while (nextItem()) {
      items.add(item.read());
    }
    return items;
  }

  public <T> Map<String, T> map(Item<T> value) throws IOException {
    expectObject();
    Map<String, T> values = new LinkedHashMap<>();
    for (String name = nextField(); name != null; name = nextField()) {
      values.put(name, value.read());
    }
    return values;
  }

  public List<String> strings() throws IOException {
    return list(this::string);
  }

  /** Passes over the value, however deep. */
  public void skip() throws IOException {
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = Objects.requireNonNull(next());
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private void require(boolean holds, String expected) throws InputException {
    if (!holds) {
      throw error("expected " + expected + " at " + json.getParsingContext().pathAsPointer());
    }
  }

  public InputException error(String cause) {
    return text.error(json.currentLocation().getLineNr(), cause);
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
