package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Mermaid's flowcharts and state diagrams, alone or in Markdown. Vertices go by their ids. */
public final class MermaidCodec implements Codec {
  private static final int MAX_BYTES = 1 << 28;
  private static final Set<String> FLOWCHARTS = Set.of("flowchart", "flowchart-elk", "graph");
  private static final Set<String> STATES = Set.of("stateDiagram", "stateDiagram-v2");
  private static final Pattern OTHER_KIND =
      Pattern.compile("[a-z]++Diagram(-v2)?|gitGraph:?|C4[A-Z][a-z]++|[a-z]++-beta");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{Nd} .,/-]");

  private static final Pattern PLAIN_ID =
      Pattern.compile(
          "(?!(?:end|graph|flowchart|subgraph|style|linkStyle|class|classDef|click|call|href|default|interpolate|direction|accTitle|accDescr|_self|_blank|_parent|_top)\\b)\\w[\\w./]*+");

  private final List<Diagram> read = new ArrayList<>();

  /** Tells whether a text's beginning is a Mermaid diagram of any kind, or a page that has one. */
  public static boolean recognises(String head) {
    MermaidScanner in = Page.diagrams(head.getBytes(UTF_8)).get(0);
    String kind = in.kind();
    boolean hasDirection = in.accept(FlowchartParser.DIRECTION);
    boolean isAlone = !hasDirection && in.skipBlanks();
    if (in.start > 0) {
      return true;
    } else if (!FLOWCHARTS.contains(kind)) {
      return isAlone && (STATES.contains(kind) || OTHER_KIND.matcher(kind).matches());
    }
    in.skipSpace();
    // DOT and GML may begin with the same word.
    return (isAlone || hasDirection) && !in.isAt("{[");
  }

  /** A file that is named for Mermaid gets the diagram without the page round it. */
  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = again.patched(this, edit);
    MermaidScanner first = read.get(0).in;
    if (first.start == 0 || !Set.of("mmd", "mermaid").contains(edit.extension())) {
      out.append(patch.result());
    } else if (read.size() == 1) {
      String quoted = patch.result(first.start, first.limit);
      out.append(quoted.replaceAll("(?m)^[ \t]*+>[ >]*+", "").stripLeading());
    } else {
      edit.lose("wrote only the names and arcs, since one file cannot hold several diagrams");
      write(edit.remainder(), out);
    }
  }

  @Override
  public void read(Collector into) throws IOException {
    byte[] bytes = into.text.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw into.text.error("a Mermaid file may have at most 256 MiB; use an edge list");
    }
    String kind = "";
    for (MermaidScanner in : Page.diagrams(bytes)) {
      kind = in.kind();
      if (FLOWCHARTS.contains(kind) || STATES.contains(kind)) {
        read.add(STATES.contains(kind) ? new StateParser(in, into) : new FlowchartParser(in, into));
        read.get(read.size() - 1).parse(read.size());
      } else {
        into.note("without the " + InputException.quote(kind));
      }
    }
    for (Diagram diagram : read) {
      if (diagram.firstPlainLine > 0 && into.arcCount() == 0) {
        throw into.undirected(diagram.in.lineOf(diagram.firstPlainLine), "write --> for ---");
      }
    }
    if (read.isEmpty()) {
      throw into.text.error(
          "of Mermaid's diagrams arcbreak reads 'flowchart' and 'stateDiagram', but this begins with {}; write its arcs as a flowchart",
          kind);
    } else if (read.size() > 1) {
      into.note(read.size() + " diagrams, each with names of its own");
    }
    into.noteWeights(read.stream().anyMatch(diagram -> diagram.hasWeights) ? "label" : null);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("flowchart TD\n");
    String[] ids = new String[edit.graph.vertexCount()];
    for (int vertex = 0; vertex < ids.length; vertex++) {
      String name = edit.names.get(vertex);
      boolean isPlain = PLAIN_ID.matcher(name).matches();
      ids[vertex] = isPlain ? name : "n" + vertex;
      while (!isPlain && edit.names.contains(ids[vertex])) {
        ids[vertex] += "_";
      }
      out.append("    " + ids[vertex] + (isPlain ? "" : "[\"" + escaped(name) + "\"]") + "\n");
      if (!isPlain) {
        edit.lose("names that cannot be Mermaid's ids became labels; --labels shows them");
      }
    }
    List<String> flagged = new ArrayList<>();
    int place = 0;
    for (int arc : edit.written()) {
      String weight = edit.weight("|", arc, "|");
      out.append("    " + ids[edit.tail(arc)] + " -->" + weight + " " + ids[edit.head(arc)] + "\n");
      if (edit.isFlagged(arc)) {
        flagged.add(Integer.toString(place));
      }
      place++;
    }
    out.append(flagged.isEmpty() ? "" : "    " + flag(flagged) + "\n");
    if (edit.graph.isWeighted()) {
      edit.lose("the weights became the links' labels; --weight label reads them back");
    }
  }

  static String flag(List<String> places) {
    return "linkStyle " + String.join(",", places) + " stroke:red";
  }

  /** A label is HTML and Markdown to Mermaid, so all punctuation becomes entities. */
  private static String escaped(String name) {
    return name.isEmpty()
        ? " "
        : PUNCTUATION.matcher(name).replaceAll(mark -> "#" + mark.group().codePointAt(0) + ";");
  }
}
