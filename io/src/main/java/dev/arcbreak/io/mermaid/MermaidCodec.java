package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Mermaid's flowcharts and state diagrams, alone or fenced in Markdown. Vertices go by their ids.
 */
public final class MermaidCodec implements Codec {
  private record Block(int start, int end) {}

  private static final int MAX_BYTES = 1 << 28;
  private static final Set<String> FLOWCHARTS = Set.of("flowchart", "flowchart-elk", "graph");
  private static final Set<String> STATES = Set.of("stateDiagram", "stateDiagram-v2");
  private static final Pattern OTHER_KIND =
      Pattern.compile("[a-z]++Diagram(-v2)?|gitGraph:?|C4[A-Z][a-z]++|[a-z]++-beta");
  private static final Pattern STROKE = Pattern.compile("--[->ox ]|==[=> ]|-\\.");
  private static final Pattern ONLY_TYPED =
      Pattern.compile("(?<![-=.])[-=]>|[\":,#]|//|\\w[ \t]++\\w");
  private static final Pattern ONLY_MERMAID =
      Pattern.compile(
          "[\\[({|&]|%%|:::|--[- ox]|-\\.|==>|(?m)^[ \t]*+(subgraph|style|class|click|linkStyle|direction|acc[TD])");
  private static final Pattern FENCE =
      Pattern.compile("(?<![^\r\n])[ \t]*+(?:`{3,}+|~{3,}+|:::)[ \t]*+([^\r\n]*+)");
  private static final Pattern LANGUAGE = Pattern.compile("(?i)\\{?\\.?mermaid\\b");
  private static final Pattern PLAIN_ID =
      Pattern.compile(
          "(?!(?:end|graph|flowchart|subgraph|style|linkStyle|class|classDef|click|call|href|default|interpolate|direction|accTitle|accDescr|_self|_blank|_parent|_top)\\b)\\w[\\w./]*+");

  /** Tells whether a text's beginning is a Mermaid diagram of any kind, or a page that has one. */
  public static boolean recognises(String head) {
    if (head.contains("ermaid") && !fenced(head).isEmpty()) {
      return true;
    }
    String bytes = new String(head.getBytes(UTF_8), ISO_8859_1);
    MermaidScanner in = new MermaidScanner(bytes, 0, bytes.length());
    String kind = in.kind();
    in.skipBlanks();
    if (!FLOWCHARTS.contains(kind)) {
      return (STATES.contains(kind) || OTHER_KIND.matcher(kind).matches()) && in.endsStatement();
    }
    boolean isHeader = in.endsStatement() || FlowchartParser.DIRECTIONS.contains(in.word(";"));
    // DOT and GML may begin with the same word.
    return isHeader
        && in.skipSpace()
        && in.peek() != '{'
        && in.peek() != '['
        && STROKE.matcher(head).find()
        && !isTyped(bytes.substring(in.at));
  }

  /** Arrows as people type them may have the same first line, and then names that Mermaid lacks. */
  private static boolean isTyped(String body) {
    return ONLY_TYPED.matcher(body).find() && !ONLY_MERMAID.matcher(body).find();
  }

  private static List<Block> fenced(String file) {
    List<Block> blocks = new ArrayList<>();
    int start = -1;
    for (Matcher fence = FENCE.matcher(file); fence.find(); ) {
      if (start >= 0 && fence.group(1).isEmpty()) {
        blocks.add(new Block(start, fence.start()));
        start = -1;
      } else if (start < 0 && LANGUAGE.matcher(fence.group(1)).lookingAt()) {
        start = fence.end();
      }
    }
    if (start >= 0) {
      blocks.add(new Block(start, file.length()));
    }
    return blocks;
  }

  @Override
  public void read(Collector into) throws IOException {
    parse(into, null, null);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again);
    List<Block> blocks = parse(again, edit, patch);
    Block first = blocks.get(0);
    if (first.start == 0 || !Set.of("mmd", "mermaid").contains(edit.extension())) {
      patch.writeTo(out);
    } else if (blocks.size() == 1) {
      out.append(patch.result(first.start, first.end).stripLeading());
    } else {
      write(edit.remainder(), out);
    }
  }

  /** Returns the diagrams that it has read. */
  private static List<Block> parse(Collector into, @Nullable Edit edit, @Nullable Patch patch)
      throws IOException {
    String file = new String(into.text.readNBytes(MAX_BYTES + 1), ISO_8859_1);
    if (file.length() > MAX_BYTES) {
      throw into.text.error(0, "a Mermaid file may have at most 256 MiB; use an edge list");
    }
    List<Block> fenced = fenced(file);
    List<Block> read = new ArrayList<>();
    EdgeTally tally = new EdgeTally();
    String newline = file.contains("\r\n") ? "\r\n" : "\n";
    String otherKind = null;
    boolean labelled = false;
    for (Block block : fenced.isEmpty() ? List.of(new Block(0, file.length())) : fenced) {
      MermaidScanner in = new MermaidScanner(file, block.start, block.end);
      String kind = in.kind();
      boolean isFlowchart = FLOWCHARTS.contains(kind);
      if (!isFlowchart && !STATES.contains(kind)) {
        otherKind = InputException.quote(kind);
        continue;
      }
      read.add(block);
      MermaidRewriter copy =
          edit == null || patch == null
              ? null
              : new MermaidRewriter(edit, patch, isFlowchart, newline);
      Diagram diagram = new Diagram(in, into, tally, read.size(), copy);
      if (isFlowchart) {
        new FlowchartParser(diagram).parse();
      } else {
        new StateParser(diagram).parse();
      }
      labelled |= diagram.finish(isFlowchart ? "end" : "}");
      if (copy != null) {
        copy.finish(block.end);
      }
    }
    if (read.isEmpty()) {
      throw into.text.error(
          0,
          "of Mermaid's diagrams arcbreak reads 'flowchart' and 'stateDiagram', but this begins with "
              + otherKind
              + "; write its arcs as a flowchart");
    } else if (otherKind != null) {
      into.warn(
          "left out the page's diagram of the kind "
              + otherKind
              + "; write its arcs as a flowchart to have them read");
    }
    if (read.size() > 1) {
      into.note(read.size() + " diagrams");
    }
    tally.finish(into, "write --> for ---");
    into.noteWeights(labelled && "label".equals(into.options.weight()) ? "label" : null);
    return read;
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
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1), place++) {
      String weight = edit.graph.isWeighted() ? "|" + edit.weight(arc) + "|" : "";
      out.append("    " + ids[edit.tail(arc)] + " -->" + weight + " " + ids[edit.head(arc)] + "\n");
      if (edit.fate(arc) == Edit.Fate.FLAG) {
        flagged.add(Integer.toString(place));
      }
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
    StringBuilder text = new StringBuilder(name.isEmpty() ? " " : "");
    name.codePoints()
        .forEach(
            c ->
                text.append(
                    Character.isLetterOrDigit(c) || " .,/-".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "#" + c + ";"));
    return text.toString();
  }
}
