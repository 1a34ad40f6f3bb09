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
  private static final int ALWAYS_SHOWN = 3;
  private static final int LONGEST_LINE = 400;

  private final JsonGenerator json;
  private int characters;
  private int written;

  private Evidence(JsonGenerator json, int characters) {
    this.json = json;
    this.characters = characters;
  }

  /** A generator of JSON that may stand in a script element. */
  static JsonGenerator generator(OutputStream out) throws IOException {
    return new JsonFactory().createGenerator(out).setCharacterEscapes(new ScriptEscapes());
  }

  /** Writes how many lines or groups there are, and then as many as fit the characters. */
  static void write(JsonGenerator json, Wording wording, int arc, int characters)
      throws IOException {
    Evidence evidence = new Evidence(json, characters);
    if (wording.evidenceGroups == null) {
      evidence.lines(wording.evidence.apply(arc), 0);
    } else {
      evidence.groups(wording.evidenceGroups.apply(arc));
    }
  }

  private void groups(Map<String, List<String>> groups) throws IOException {
    json.writeNumber(groups.size());
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      json.writeStartArray();
      json.writeString(shown(group.getKey()));
      lines(group.getValue(), 1);
      json.writeEndArray();
    }
  }

  private void lines(List<String> lines, int whole) throws IOException {
    json.writeNumber(lines.size());
    for (int i = 0; i < lines.size() && (fits(lines.get(i)) || i < whole); i++) {
      json.writeString(i < whole ? Text.visible(lines.get(i)) : shown(lines.get(i)));
    }
  }

  private boolean fits(String line) {
    characters -= Math.min(line.length(), LONGEST_LINE);
    return ++written <= ALWAYS_SHOWN || (characters >= 0 && written <= MOST_LINES);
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
