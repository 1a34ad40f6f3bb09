package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language. */
public final class DotCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    new DotParser(into).parse();
  }

  /** What flags an arc of this {@code dir}. A turned one keeps its arrowhead where it was. */
  static String flag(Edit edit, int arc, @Nullable String dir) {
    String turned =
        dir == null || dir.matches("forward|")
            ? ", dir=back"
            : dir.equals("back") ? ", dir=forward" : "";
    return edit.isFlagged(arc) ? " [color=red, cut=true" + (edit.turns() ? turned : "") + "]" : "";
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("digraph {\n");
    for (String name : edit.names) {
      // In a label, which defaults to the name, these would begin an escape or an entity.
      String label = name.replace("\\", "\\\\").replace("&", "&amp;");
      out.append("  " + id(name, edit));
      out.append(label.equals(name) ? ";\n" : " [label=" + quoted(label) + "];\n");
    }
    for (int arc : edit.written()) {
      out.append("  " + id(edit.names.get(edit.tail(arc)), edit));
      out.append(" -> " + id(edit.names.get(edit.head(arc)), edit));
      out.append(edit.weight(" [weight=", arc, "]") + flag(edit, arc, null) + ";\n");
    }
    out.append("}\n");
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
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
    return quotable && !escaping ? quoted(name) : '<' + name + '>';
  }
}
