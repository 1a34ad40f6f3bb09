package dev.arcbreak.io.codec;

import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A format whose files are copied by reading them once more, and writing each line on the way. */
public abstract class LineCodec implements Codec {
  /** Null unless this is the pass that copies. */
  protected @Nullable Edit edit;

  protected Writer copy = Writer.nullWriter();

  @Override
  public void rewrite(Collector again, Edit wanted, Writer out) throws IOException {
    edit = wanted;
    copy = out;
    read(again);
  }

  /** Moves to the next line of data, and copies the comments before it. */
  protected boolean nextData(Lines lines) throws IOException {
    while (lines.next()) {
      if (lines.isData()) {
        return true;
      }
      echo(lines);
    }
    return false;
  }

  /** Copies the current line as it is. */
  protected void echo(Lines lines) throws IOException {
    if (edit != null) {
      replace(lines, lines.line());
    }
  }

  protected void replace(Lines lines, String line) throws IOException {
    copy.append(line).append(lines.ending());
  }
}
