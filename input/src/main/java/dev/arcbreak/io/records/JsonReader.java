package dev.arcbreak.io.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads JSON value by value, under our limits and with our words for its faults. */
public final class JsonReader {
  private final Text text;
  private final JsonParser parser;
  private final boolean forCopy;

  /** To JSON, 2.0 is 2. But where keys are spelt so, the numbers that name them must be too. */
  private final boolean dropsZeroFractions;

  /** A copy needs offsets. It is patched in place, which comments and trailing commas upset. */
  public JsonReader(Text text, InputStream bytes, boolean forCopy) throws IOException {
    this.text = text;
    this.forCopy = forCopy;
    dropsZeroFractions = !text.reading().verbatim() && !text.head().contains(".0\":");
    var limits = StreamReadConstraints.builder().maxNestingDepth(500);
    limits.maxStringLength(Lines.MAX_LINE).maxNameLength(Lines.MAX_LINE);
    // Python writes NaN and Infinity, which matter only if they stand for a weight.
    parser =
        JsonFactory.builder()
            .streamReadConstraints(limits.build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, !forCopy)
            .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, !forCopy)
            .build()
            .createParser(bytes);
  }

  private static JsonReader ofHead(Text text) throws IOException {
    return new JsonReader(text, new ByteArrayInputStream(text.head().getBytes(UTF_8)), false);
  }

  /** The values of a text's beginning, as much of each as there is; a null if there is none. */
  public static List<JsonValue> head(Text text) throws IOException {
    JsonValue values = new JsonValue();
    try {
      ofHead(text).readItems(values);
    } catch (InputException endOfHead) {
      // The pass over the whole file reports a real fault, with its line.
    }
    return values.size == 0 ? List.of(new JsonValue()) : values.items();
  }

  /** Tells whether a text's first tokens are well-formed. */
  public static boolean begins(Text text) {
    try (JsonParser json = ofHead(text).parser) {
      for (int tokens = 0; tokens < 8; tokens++) {
        json.nextToken();
      }
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }

  /**
   * Reads the next value of the open list or object, but not yet its items. At the end it returns
   * false, and gives only the place of the closing bracket.
   */
  public boolean next(JsonValue value) throws IOException {
    try {
      JsonToken token = parser.nextToken();
      value.memberStart = offset();
      value.key = token == JsonToken.FIELD_NAME ? parser.currentName() : null;
      token = value.key == null ? token : parser.nextToken();
      value.start = offset();
      if (token == null || token.isStructEnd()) {
        return false;
      }
      value.token = token;
      value.size = 0;
      value.keyBits = 0;
      readText(value);
      return true;
    } catch (JsonProcessingException fault) {
      throw explain(fault);
    }
  }

  private void readText(JsonValue value) throws IOException {
    int length = value.isNested() ? 0 : parser.getTextLength();
    value.length = length;
    if (length > 0) {
      value.chars = length > value.chars.length ? new char[length] : value.chars;
      System.arraycopy(parser.getTextCharacters(), parser.getTextOffset(), value.chars, 0, length);
    }
    if (value.token == JsonToken.VALUE_NUMBER_FLOAT
        && dropsZeroFractions
        && value.chars[length - 2] == '.'
        && value.chars[length - 1] == '0') {
      value.token = JsonToken.VALUE_NUMBER_INT;
      value.length -= 2;
    }
    boolean isQuoted = forCopy && value.token == JsonToken.VALUE_STRING;
    value.end = isQuoted ? parser.currentLocation().getByteOffset() : value.start + length;
  }

  private long offset() {
    return forCopy ? parser.currentTokenLocation().getByteOffset() : 0;
  }

  /** Reads the rest of the value that {@link #next} began. */
  public void complete(JsonValue value) throws IOException {
    if (value.isNested()) {
      readItems(value);
    }
  }

  /** Recurses as deep as the limit allows. If the JSON breaks off, all before has been kept. */
  private void readItems(JsonValue value) throws IOException {
    while (next(spareItem(value))) {
      JsonValue item = value.items[value.size++];
      value.keyBits |= 1L << Objects.hashCode(item.key);
      complete(item);
    }
    value.end = offset() + 1;
  }

  private static JsonValue spareItem(JsonValue value) {
    if (value.size == value.items.length) {
      value.items = Arrays.copyOf(value.items, 2 * value.size + 2);
    }
    if (value.items[value.size] == null) {
      value.items[value.size] = new JsonValue();
    }
    return value.items[value.size];
  }

  /** Passes the rest of the value that {@link #next} began. */
  public void skip() throws IOException {
    try {
      parser.skipChildren();
    } catch (JsonProcessingException fault) {
      throw explain(fault);
    }
  }

  /** Reads on to the end, so that a text that is cut short or goes on is noticed. */
  public void finish() throws IOException {
    JsonValue rest = new JsonValue();
    while (!parser.getParsingContext().inRoot()) {
      next(rest);
    }
    if (next(rest)) {
      throw error("more follows the first JSON value; put all arcs into one list");
    }
  }

  public long line() {
    return parser.currentLocation().getLineNr();
  }

  public InputException error(String cause) {
    return text.error(line(), cause);
  }

  /** A text that is being copied has been read once, so only one thing can be wrong with it. */
  private InputException explain(JsonProcessingException fault) {
    String reason = String.valueOf(fault.getOriginalMessage());
    if (forCopy) {
      return error(
          "JSON with comments or trailing commas cannot be written back; take them out, or write .csv or .dot instead");
    } else if (fault instanceof StreamConstraintsException) {
      return error(
          "JSON may be nested 500 deep, with strings of 16 MiB and numbers of 1,000 digits, and no more");
    } else if (reason.contains("end-of-input")) {
      return error("the JSON ends too early; is the file cut short?");
    }
    String cause = reason.replaceFirst("(?s)(:| \\((?!')).*", "").replace("('", "'");
    return error("the JSON is malformed (" + cause + "); correct it or export it again");
  }
}
