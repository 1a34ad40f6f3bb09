package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.columns.LastLook;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.TooLargeException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what a parser finds into a graph, and holds the rules on weights that formats share. */
public final class Collector {
  /** The most vertices that a header may declare; each costs memory even if no arc names it. */
  private static final int MAX_DECLARED = 50_000_000;

  /** Stands among the attributes for the line of an arc's record. No file has such a name. */
  public static final String LINE = "\0";

  public final Text text;
  public final Settings options;
  public final Reading reading;
  public final boolean wantsWeights;
  public final NameTable names = new NameTable();

  /** Null unless this is the pass that makes a copy by {@link #patched}. */
  public @Nullable Patch patch;

  private final Findings findings;

  private Digraph.Builder builder = Digraph.builder();
  public final Attributes ofArcs;
  public final Attributes ofVertices;
  private final Map<Integer, String> shownAs = new HashMap<>();
  private Decimals decimals;
  private @Nullable NameTable labels;
  public @Nullable String title;
  private @Nullable Layout layout;

  /** Whether the graph is to be examined, since no grammar vouches for its names. */
  public boolean needsLastLook;

  private int[] attributeColumns = new int[0];

  public Collector(Text text, Settings options) {
    this.text = text;
    this.options = options;
    reading = text.reading();
    wantsWeights = !reading.unweighted();
    findings = text.findings();
    ofArcs = new Attributes(options.arcAttributes());
    ofVertices = new Attributes(options.vertexAttributes());
    decimals = new Decimals(reading.decimalMark(), false);
  }

  /** Says that the arcs come from records, and finds the columns of the wanted attributes. */
  public void follow(Layout found) throws InputException {
    layout = found;
    decimals = found.table().decimals(found.decimalMark());
    needsLastLook = true;
    attributeColumns = new int[options.arcAttributes().size()];
    for (int i = 0; i < attributeColumns.length; i++) {
      String name = options.arcAttributes().get(i);
      attributeColumns[i] =
          options.requiredArcAttributes().contains(name)
              ? found.sample().find("the arcs' attribute", name).index()
              : found.sample().indexOf(name);
    }
  }

  /** Tells whether {@link #describeRow} has anything to do. */
  public boolean wantsRows() {
    return !options.arcAttributes().isEmpty();
  }

  /** Takes the line and the cells of the next arc's record. */
  public void describeRow(long line, IntFunction<String> cell) {
    for (int i = 0; i < attributeColumns.length; i++) {
      ofArcs.put(
          arcCount(),
          options.arcAttributes().get(i),
          attributeColumns[i] < 0 ? "" : cell.apply(attributeColumns[i]));
    }
    ofArcs.put(arcCount(), LINE, Long.toString(line));
  }

  /** Reads the file to find the changes that make it an edited copy. */
  public Patch patched(Codec codec, Edit edit) throws IOException {
    Patch changes = new Patch(text, edit);
    patch = changes;
    codec.read(this);
    return changes;
  }

  /** A number with the file's decimal mark. */
  public String spell(BigDecimal number) {
    return number.toPlainString().replace('.', decimals.mark() == ',' ? ',' : '.');
  }

  /** The fault of a file that has fewer things than it says. */
  public InputException cutShort(long line, long found, String declared) {
    return text.error(
        line, "the file ends after " + found + " of the " + declared + "; is it cut short?");
  }

  /** Lets the first weights show the decimal mark, so that one such as 1,234 is in no doubt. */
  public void previewWeights(Decimals fileDecimals, Stream<String> first) {
    decimals = fileDecimals;
    first.filter(weight -> wantsWeights).forEach(decimals::isAmbiguous);
  }

  public void note(String note) {
    findings.note(note);
  }

  /** Keeps the text that the file shows for a vertex, if that is wanted. The name stays. */
  public void label(int vertex, String shown) {
    if (options.labels()) {
      shownAs.put(vertex, shown);
    }
  }

  /** Says which attribute held the weights, or fails if the one asked for was never seen. */
  public void noteWeights(@Nullable String attribute) throws InputException {
    String wanted = reading.weight();
    if (attribute != null && wantsWeights) {
      note("weights from " + InputException.quote(attribute));
    } else if (wanted != null && wantsWeights) {
      throw text.error("no arc has the attribute {} that --weight names", wanted);
    }
  }

  public InputException undirected(long line, String remedy) {
    return text.error(
        line,
        "the graph is undirected, so no arc can point backward; if its edges do have a direction, "
            + remedy);
  }

  /** The number of vertices in a field of a header. */
  public static int declaredVertices(Lines lines, int field) throws InputException {
    long count = field < lines.count() ? lines.wholeNumber(field) : -1;
    if (count < 0) {
      throw lines.error("expected the number of vertices");
    } else if (count > Digraph.MAX_VERTICES) {
      throw lines.error(TooLargeException.MESSAGE);
    } else if (count > MAX_DECLARED) {
      throw lines.error("a header may declare at most 50,000,000 vertices; use an edge list");
    }
    return (int) count;
  }

  /** The number of arcs in a field of a header, or -1. */
  public static long declaredArcs(Lines lines, int field) throws InputException {
    long count = lines.wholeNumber(field);
    if (count > Digraph.MAX_ARCS) {
      throw lines.error(TooLargeException.MESSAGE);
    }
    return count;
  }

  /** The vertex that a field gives by its number from 1. */
  public static int numberedVertex(Lines lines, int field, int vertices) throws InputException {
    if (field >= lines.count()) {
      throw lines.error("expected a vertex from 1 to " + vertices + "; is the file cut short?");
    }
    long number = lines.wholeNumber(field);
    if (number < 1 || number > vertices) {
      throw lines.error(
          "expected a vertex from 1 to " + vertices + " but found {}", lines.field(field));
    }
    return (int) number - 1;
  }

  /** Names the vertices of a format that has only numbers, from 1. */
  public void numberVertices(int count) {
    for (int number = 1; number <= count; number++) {
      names.intern(Integer.toString(number));
    }
  }

  /** Names the vertices by their labels instead, if each has one of its own. */
  public void label(Map<Integer, String> given) {
    if (given.isEmpty()) {
      return;
    }
    given.forEach(this::label);
    NameTable table = new NameTable();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      String label = given.get(vertex);
      if (label == null || table.intern(label) != vertex) {
        note("vertices go by number, since their labels are missing or repeat");
        return;
      }
    }
    labels = table;
  }

  public int arcCount() {
    return builder.arcCount();
  }

  public int vertex(Lines lines, int field) {
    return names.intern(lines.bytes(), lines.start(field), lines.end(field));
  }

  public void arc(int from, int to) {
    arc(from, to, 1);
  }

  public void arc(int from, int to, long weight) {
    checkRoom();
    builder.addArc(from, to, weight);
  }

  private void checkRoom() {
    if (builder.arcCount() == Digraph.MAX_ARCS) {
      throw new TooLargeException();
    }
  }

  /** Adds an arc whose weight is a field of the line, or 1 if the line ends before it. */
  public void arc(int from, int to, Lines lines, int field) throws InputException {
    long whole = field < lines.count() && wantsWeights ? lines.wholeNumber(field) : 1;
    if (whole >= 0) {
      arc(from, to, whole);
    } else {
      arc(from, to, lines.field(field), lines.number());
    }
  }

  /** Adds an arc with a weight as the file spells it, or 1 for null. */
  public void arc(int from, int to, @Nullable String weight, long line) throws InputException {
    long whole = weight == null || !wantsWeights ? 1 : Decimals.wholeNumber(weight);
    if (whole >= 0 || weight == null) {
      arc(from, to, whole);
      return;
    }
    BigDecimal value = parse(weight, line);
    if (value.signum() < 0 && !reading.is("absolute")) {
      throw text.error(
          line,
          "the weight {} is negative; correct it, or give --absolute to use its size or --unweighted to count arcs",
          weight);
    }
    checkRoom();
    builder.addArc(from, to, value.abs());
  }

  private BigDecimal parse(String weight, long line) throws InputException {
    try {
      return decimals.parse(weight);
    } catch (NumberFormatException e) {
      if (decimals.isAmbiguous(weight) && Decimals.isNumber(Decimals.withoutCurrency(weight))) {
        throw text.ask(
            line,
            "the weight " + InputException.quote(weight) + " has two values",
            Choice.of("a decimal point", "decimal", "point"),
            Choice.of("a decimal comma", "decimal", "comma"));
      }
      boolean blanks = layout != null && layout.table().isBetweenBlanks();
      String quotes = blanks ? "put quotes round a name with spaces, " : "";
      String advice =
          Decimals.isNumber(weight)
              ? ""
              : "; correct it, " + quotes + "or give --unweighted to count arcs";
      throw text.error(line, "the weight " + e.getMessage() + advice);
    }
  }

  /** Gives the ends of the arcs so far, which stood for other things, their vertices. */
  public void renumber(int[] vertexOf) {
    if (IntStream.range(0, vertexOf.length).anyMatch(end -> vertexOf[end] != end)) {
      builder = Digraph.builder().addArcs(builder.build(), arc -> true, end -> vertexOf[end]);
    }
  }

  public Parsed finish() throws InputException {
    decimals.tell(findings);
    Digraph graph = builder.ensureVertices(names.size()).build();
    if (needsLastLook && new LastLook(graph, names, text).take(layout)) {
      note("no name is both a tail and a head, so there can be no cycle");
    }
    return new Parsed(
        graph,
        labels == null ? names : labels,
        findings,
        title,
        ofArcs.finish(graph.arcCount(), options.requiredArcAttributes(), "arc", text),
        ofVertices.finish(graph.vertexCount(), options.vertexAttributes(), "vertex", text),
        shownAs);
  }
}
