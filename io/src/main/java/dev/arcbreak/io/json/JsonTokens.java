package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A JSON parser that keeps track of offsets if a copy needs them. */
final class JsonTokens {
  final JsonParser parser;
  private final boolean tracksOffsets;
  private @Nullable String key;
  private long keyStart;

  JsonTokens(JsonParser parser, boolean tracksOffsets) {
    this.parser = parser;
    this.tracksOffsets = tracksOffsets;
  }

  /** Moves to the next value in the open object or list; false at its end. */
  boolean next(boolean inObject) throws IOException {
    key = inObject ? parser.nextFieldName() : null;
    if (inObject && key == null) {
      return false;
    }
    keyStart = inObject ? start() : 0;
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** The name of the field whose value {@link #next} has reached; null in a list. */
  @Nullable String key() {
    return key;
  }

  long keyStart() {
    return keyStart;
  }

  long start() {
    return tracksOffsets ? parser.currentTokenLocation().getByteOffset() : 0;
  }

  /** The offset after the current token. */
  long end() throws IOException {
    if (!tracksOffsets || parser.currentToken() != JsonToken.VALUE_STRING) {
      return tracksOffsets ? start() + parser.getTextLength() : 0;
    }
    parser.finishToken();
    return parser.currentLocation().getByteOffset();
  }

  static String quoted(String name) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
  }
}
