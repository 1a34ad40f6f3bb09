package dev.arcbreak.cli.compat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;

/**
 * The input of tsort. A pair of one name only declares it, and a repeated pair counts once.
 *
 * @param encoding the one in which the names give back their bytes
 */
record Pairs(Digraph graph, List<String> names, Charset encoding) {
  static Pairs read(Source source) throws IOException {
    try (Text text = Text.open(source, Reading.OPEN.with("encoding", ISO_8859_1))) {
      Lines lines = new Lines(text);
      NameTable names = new NameTable();
      NameTable seen = new NameTable();
      Digraph.Builder builder = Digraph.builder();
      int first = -1;
      long line = 0;
      while (lines.next()) {
        for (int field = 0; field < lines.count(); field++) {
          int name = names.intern(lines.bytes(), lines.start(field), lines.end(field));
          if (first >= 0
              && first != name
              && seen.intern(first + " " + name) == builder.arcCount()) {
            builder.addArc(first, name);
          }
          first = first < 0 ? name : -1;
          line = lines.number();
        }
      }
      if (first >= 0) {
        throw text.error(
            line, "input contains an odd number of tokens; the last name needs a partner");
      }
      return new Pairs(
          builder.ensureVertices(names.size()).build(),
          names,
          text.hasByteOrderMark() ? UTF_8 : ISO_8859_1);
    }
  }

  /** A name as a person should see it. */
  String readable(int vertex) {
    return new String(names.get(vertex).getBytes(encoding), UTF_8);
  }
}
