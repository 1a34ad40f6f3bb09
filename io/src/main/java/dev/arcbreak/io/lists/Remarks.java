package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Comments;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The comments of a list of arcs: those that name a vertex without arcs, and those in doubt. */
final class Remarks {
  private static final String LONE = "# lone vertex: ";

  private final Collector into;
  private final Comments comments = new Comments();

  Remarks(Collector into) {
    this.into = into;
  }

  /** Takes a line that is no row, and tells whether a copy should keep it. */
  boolean take(Lines lines) throws InputException {
    if (lines.count() > 3 && !lines.isData() && lines.line().startsWith(LONE)) {
      into.names.intern(lines.line().substring(LONE.length()));
      return false;
    }
    comments.take(lines);
    return true;
  }

  void finish(@Nullable Edit edit, Writer copy) throws IOException {
    if (edit == null) {
      comments.check(into.names::contains, into.text);
    } else {
      writeLone(edit, copy);
    }
  }

  /**
   * Ends a list with the vertices that no arc names. Other programs take the lines for comments.
   */
  static void writeLone(Edit edit, Writer out) throws IOException {
    for (int vertex : edit.isolated().stream().toArray()) {
      String name =
          edit.name(vertex, text -> text.isBlank() || text.contains("\n") || text.contains("\r"));
      out.append(LONE).append(name).append('\n');
    }
  }
}
