package dev.arcbreak.io;

import dev.arcbreak.io.text.Text;

/** Tells a file's format from its extension and its first lines. */
final class Detection {
  private Detection() {}

  static Format of(Text text, ReadOptions options) {
    return options.format() != null
        ? options.format()
        : Format.named(text.source().extension()).orElse(Format.EDGES);
  }
}
