package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.text.Findings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a format found in a file. */
public record Parsed(
    Digraph graph,
    List<String> names,
    Findings findings,
    @Nullable String title,
    Charset encoding,
    boolean decimalComma,
    Details details) {

  /** What is kept only on request: attributes by name, and labels by vertex. */
  public record Details(
      Map<String, List<String>> ofArcs,
      Map<String, List<String>> ofVertices,
      Map<Integer, String> labels) {
    public static final Details NONE = new Details(Map.of(), Map.of(), Map.of());
  }
}
