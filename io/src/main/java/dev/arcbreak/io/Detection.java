package dev.arcbreak.io;

import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.detect.Detector;
import dev.arcbreak.io.json.JsonCodec;
import dev.arcbreak.io.mermaid.MermaidCodec;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.List;

/** Picks a file's format, and tells JSON that is a graph from JSON that holds records. */
final class Detection {
  private Detection() {}

  static Format of(Text text, ReadOptions options) throws IOException {
    ColumnOptions columns = options.settings().columns();
    Format given = options.format();
    if (given == Format.JSON && !options.isDetected()) {
      return ofJsonAsGiven(text, columns.picked());
    } else if (given != null) {
      return given;
    } else if (mayBeMermaid(text.head()) && MermaidCodec.recognises(text.head())) {
      return Format.MERMAID;
    }
    Format found = Format.of(Detector.kindOf(text, columns, options.delimiter()));
    return found == Format.JSON ? ofJson(text, columns.picked()) : found;
  }

  /**
   * Spares most lists and tables the loading of Mermaid's scanner: no diagram begins as they do.
   */
  private static boolean mayBeMermaid(String head) {
    int letters = 0;
    while (letters < head.length() && Character.isLetter(head.charAt(letters))) {
      letters++;
    }
    char next = letters < head.length() ? head.charAt(letters) : ' ';
    boolean listed = next == ',' || (Character.isDigit(next) && !head.startsWith("C4"));
    return !listed || head.contains("ermaid");
  }

  private static Format ofJson(Text text, List<String> paths) throws IOException {
    if (Records.areSurelyJson(text, paths)) {
      return Format.JSON_RECORDS;
    } else if (JsonCodec.isMatrix(text)) {
      return Format.JSON_MATRIX;
    }
    boolean records = !JsonCodec.recognises(text.head()) && Records.areJson(text, paths);
    return records ? Format.JSON_RECORDS : Format.JSON;
  }

  /** Parallel lists also read as lists of dependencies, which is what this format documents. */
  private static Format ofJsonAsGiven(Text text, List<String> paths) throws IOException {
    Format found = ofJson(text, paths);
    if (found == Format.JSON || !JsonCodec.recognises(text.head()) || Records.areJsonLines(text)) {
      return found;
    }
    text.findings()
        .warn("the file is read as JSON that is a graph, but looks like --format " + found.id());
    return Format.JSON;
  }
}
