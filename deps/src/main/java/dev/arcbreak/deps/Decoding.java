package dev.arcbreak.deps;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Opens the small files that people edit: POMs and baselines. */
final class Decoding {
  private Decoding() {}

  /**
   * UTF-16 after its byte order mark, and else UTF-8, where a stray byte in a comment is no harm.
   */
  static Reader reader(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    in.mark(3);
    int mark = in.read() << 8 | in.read();
    if (mark != 0xEFBB || in.read() != 0xBF) {
      in.reset();
    }
    return new InputStreamReader(in, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
  }
}
