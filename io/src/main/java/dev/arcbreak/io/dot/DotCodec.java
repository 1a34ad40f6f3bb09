package dev.arcbreak.io.dot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.dot.DotScanner.Token;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;

/** Graphviz's DOT language. */
public final class DotCodec implements Codec {
  static final String CUT = "[color=red, cut=true]";

  @Override
  public void read(Collector into) throws IOException {
    new DotParser(into, new DotArcs(into), null).parse();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again);
    DotArcs arcs = new DotArcs(again);
    new DotParser(again, arcs, new DotRewriter(edit, patch, arcs)).parse();
    patch.writeTo(out);
  }

  /** The same bytes, without all that follows the first graph. */
  public static Source firstGraph(Source source) throws IOException {
    long end;
    try (Text text = Text.open(source, ISO_8859_1)) {
      DotScanner scanner = new DotScanner(text);
      int depth = 0;
      do {
        scanner.advance();
        depth += scanner.token() == Token.OPEN ? 1 : scanner.token() == Token.CLOSE ? -1 : 0;
      } while (scanner.token() != Token.END && (depth > 0 || scanner.token() != Token.CLOSE));
      end = scanner.start() + 1;
      if (scanner.afterGraph() == Token.END) {
        return source;
      }
    }
    try (Text text = Text.open(source, ISO_8859_1)) {
      String graph = new String(text.readNBytes(Math.toIntExact(end)), UTF_8) + "\n";
      return Source.of(
          source.name(),
          (text.hasByteOrderMark() ? "\ufeff" + graph : graph).getBytes(text.encoding()));
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("digraph {\n");
    for (String name : edit.names) {
      out.append("  ").append(id(name, edit));
      if (name.indexOf('\\') >= 0 || name.indexOf('&') >= 0) {
        // In a label, which defaults to the name, these would begin an escape or an entity.
        out.append(" [label=\"")
            .append(name.replace("\\", "\\\\").replace("&", "&amp;").replace("\"", "\\\""))
            .append("\"]");
      }
      out.append(";\n");
    }
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append("  ")
          .append(id(edit.names.get(edit.tail(arc)), edit))
          .append(" -> ")
          .append(id(edit.names.get(edit.head(arc)), edit));
      if (edit.graph.isWeighted()) {
        out.append(" [weight=").append(edit.weight(arc)).append(']');
      }
      out.append(edit.fate(arc) == Edit.Fate.FLAG ? " " + CUT + ";\n" : ";\n");
    }
    out.append("}\n");
  }

  /** Quotes cannot hold an odd backslash before a quote, a line end or the end; angles can. */
  private static String id(String name, Edit edit) throws InputException {
    boolean quotable = true;
    boolean escaping = false;
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      quotable &= !escaping || (c != '"' && c != '\n' && c != '\r');
      escaping = c == '\\' && !escaping;
      depth += depth < 0 ? 0 : c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    if (name.indexOf(0) >= 0 || ((!quotable || escaping) && depth != 0)) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    return quotable && !escaping ? '"' + name.replace("\"", "\\\"") + '"' : '<' + name + '>';
  }
}
