package dev.arcbreak.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import dev.arcbreak.report.html.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes what stands behind one arc as the tail of a JSON list: the type Evidence of report.js. */
final class Evidence {
  private static final int MOST_LINES = 500;
  private static final int LONGEST_LINE = 400;

  /** What one arc may take beyond its share, so that the search finds all of its groups. */
  private static final int OVERDRAFT = 1_000_000;

  private Evidence() {}

  /** A generator of JSON that may stand in a script element. */
  static JsonGenerator generator(OutputStream out) throws IOException {
    return new JsonFactory().createGenerator(out).setCharacterEscapes(new ScriptEscapes());
  }

  /** Writes every group with its first line, and as many more lines as fit the characters. */
  static void write(JsonGenerator json, Wording wording, int arc, int characters)
      throws IOException {
    Map<String, List<String>> groups = wording.evidence.apply(arc);
    json.writeNumber(groups.size());
    int left = characters;
    int written = 0;
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      if (left < -OVERDRAFT) {
        break;
      }
      List<String> lines = group.getValue();
      json.writeStartArray();
      json.writeString(shown(group.getKey()));
      json.writeNumber(lines.size());
      left -= group.getKey().length();
      for (int i = 0; i < lines.size() && (i == 0 || (left > 0 && ++written <= MOST_LINES)); i++) {
        String line = i == 0 ? Text.visible(lines.get(i)) : shown(lines.get(i));
        json.writeString(line);
        left -= line.length();
      }
      json.writeEndArray();
    }
  }

  static String shown(String line) {
    return Text.visible(Text.shorten(line, LONGEST_LINE));
  }

  /** With no {@code <} in it, no text can end the script element that holds it. */
  private static final class ScriptEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
