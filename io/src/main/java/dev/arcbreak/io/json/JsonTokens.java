package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A JSON parser under our limits, with what the JSON formats ask of it. */
final class JsonTokens {
  final JsonParser parser;
  private final Text text;

  JsonTokens(Text text) throws IOException {
    this.text = text;
    parser = factory().createParser(text);
  }

  static JsonFactory factory() {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(Cursor.MAX_DEPTH)
            .maxStringLength(Cursor.MAX_TOKEN)
            .maxNameLength(Cursor.MAX_TOKEN)
            .build();
    // Python writes NaN and Infinity, which matter only if they stand for a weight.
    return JsonFactory.builder()
        .streamReadConstraints(limits)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .build();
  }

  /** Moves to the value of the open object's next field and returns its name; null at the end. */
  @Nullable String nextField() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  /** Moves to the open list's next item; false at the end. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  boolean is(JsonToken token) {
    return parser.currentToken() == token;
  }

  void expect(JsonToken token, String what) throws InputException {
    if (!is(token)) {
      throw error(
          "expected "
              + what
              + " at "
              + InputException.quote(parser.getParsingContext().pathAsPointer().toString()));
    }
  }

  boolean isName() {
    return is(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric();
  }

  /** The id in a table of the current string or number. */
  int intern(NameTable names) throws IOException {
    if (!isName()) {
      expect(JsonToken.VALUE_STRING, "a name");
    }
    return names.intern(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
  }

  /** The current value as a weight; null for null. */
  @Nullable String weight() throws IOException {
    String weight = is(JsonToken.VALUE_NULL) ? null : parser.getText().strip();
    parser.skipChildren();
    return weight;
  }

  long start() {
    return parser.currentTokenLocation().getByteOffset();
  }

  /** The offset after the current token. */
  long end() throws IOException {
    if (parser.currentToken().isNumeric()) {
      return start() + parser.getTextLength();
    }
    parser.finishToken();
    return parser.currentLocation().getByteOffset();
  }

  long line() {
    return parser.currentLocation().getLineNr();
  }

  InputException error(String cause) {
    return text.error(line(), cause);
  }

  static String quoted(String name) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
  }
}
