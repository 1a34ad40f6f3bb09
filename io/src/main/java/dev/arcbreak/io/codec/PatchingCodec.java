package dev.arcbreak.io.codec;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A format whose files are copied by parsing them once more and patching what the cut changes. */
public abstract class PatchingCodec implements Codec {
  /** Reads the file, and for a copy also fills the patch. */
  protected abstract void parse(Collector into, @Nullable Patch patch) throws IOException;

  @Override
  public void read(Collector into) throws IOException {
    parse(into, null);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again, edit);
    parse(again, patch);
    patch.writeTo(out);
  }
}
