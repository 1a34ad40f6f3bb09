package dev.arcbreak.io.dot;

import static dev.arcbreak.io.dot.DotScanner.DIGRAPH;
import static dev.arcbreak.io.dot.DotScanner.GRAPH;
import static dev.arcbreak.io.dot.DotScanner.NAME;
import static dev.arcbreak.io.dot.DotScanner.SUBGRAPH;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.Fields.Field;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.dot.DotStatement.End;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a DOT file. It recurses only on subgraphs, whose depth is limited. */
final class DotParser {
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
  private static final Pattern LINE_BREAK = Pattern.compile("(?<!\\\\)\\\\[nlr]");

  private final Collector into;
  private final DotScanner in;
  private final DotArcs arcs;
  private final @Nullable DotRewriter copy;
  private final @Nullable DotNames spelling;
  private final Map<@Nullable String, DotScope> subgraphs = new HashMap<>();
  private int depth;

  DotParser(Collector into) {
    this.into = into;
    in = new DotScanner(into);
    arcs = new DotArcs(into);
    copy = into.patch == null ? null : new DotRewriter(into.patch, arcs, in.comments);
    spelling = into.reading.verbatim() ? null : DotNames.of(into.text.head());
  }

  void parse() throws IOException {
    GraphChoice graphs = new GraphChoice(into, true);
    boolean areModules = spelling != null && !into.reading.has("graph");
    in.advance();
    do {
      if (graphs.takesNext() || areModules) {
        graph();
      } else {
        skipGraph();
      }
    } while (!graphs.isFound() && hasAnotherGraph());
    if (spelling != null) {
      into.note("names without the " + spelling.attribute() + " that " + spelling.tool() + " adds");
    }
    if (!areModules) {
      graphs.finish();
    }
    arcs.finish();
  }

  /** Stops on the closing brace. */
  private void skipGraph() throws IOException {
    for (int open = 0; in.kind != '}' || --open > 0; in.advance()) {
      if (in.kind == Cursor.END) {
        throw in.expected("'}'");
      }
      open += in.kind == '{' ? 1 : 0;
    }
  }

  /** Stops on the closing brace too. */
  private void graph() throws IOException {
    arcs.beginGraph(in.accept(DotScanner.STRICT));
    if (in.kind == GRAPH) {
      throw into.undirected(in.line(), "write 'digraph' and '->'");
    }
    in.expect(DIGRAPH, "'digraph'");
    if (in.kind == NAME) {
      into.title = in.name("a name");
    }
    body(new DotScope(null));
  }

  private boolean hasAnotherGraph() throws IOException {
    long line = in.line();
    do {
      in.advance();
    } while (in.kind == ';');
    if (!Set.of(DIGRAPH, GRAPH, DotScanner.STRICT, Cursor.END).contains(in.kind)) {
      throw into.text.ask(
          line,
          "the graph ends here, but more follows; does a '}' come too early?",
          Choice.of("the graph up to here", "graph", "1"));
    }
    return in.kind != Cursor.END;
  }

  /** Reads from the opening brace, and stops on the closing one. */
  private void body(DotScope scope) throws IOException {
    if (depth++ > Cursor.MAX_DEPTH) {
      throw in.error("subgraphs may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
    in.expect('{', "'{'");
    for (DotStatement statement = new DotStatement(scope); in.kind != '}'; statement.clear()) {
      switch (in.kind) {
        case GRAPH, DotScanner.NODE, DotScanner.EDGE -> defaults(statement);
        case NAME, SUBGRAPH, '{' -> statement(statement);
        default -> in.expect(';', "a statement or '}'");
      }
    }
    depth--;
  }

  private void defaults(DotStatement statement) throws IOException {
    int owner = in.kind;
    in.advance();
    if (in.kind != '[') {
      throw in.expected("'['");
    }
    attributes(statement);
    DotScope scope = statement.scope;
    for (Field field : owner == GRAPH ? List.<Field>of() : statement.attributes.all) {
      (owner == DotScanner.EDGE ? scope.ofEdges : scope.ofNodes).put(field.name(), field.value());
    }
  }

  private void statement(DotStatement statement) throws IOException {
    if (in.kind == NAME && in.following() == '=') {
      in.advance();
      in.advance();
      in.expect(NAME, "a value");
      return;
    }
    List<End> ends = statement.ends;
    int steps = 0;
    do {
      if (in.kind == SUBGRAPH || in.kind == '{') {
        subgraph(statement, steps);
      } else {
        do {
          node(statement, steps);
        } while (in.accept(','));
      }
      steps++;
    } while (in.accept(DotScanner.ARROW));
    if (in.kind == DotScanner.DASHES) {
      throw in.error("'--' is an undirected edge, which a digraph cannot have; write '->'");
    }
    attributes(statement);
    if (steps == 2 && ends.size() == 2 && ends.get(0).inner == null && ends.get(1).inner == null) {
      arc(ends.get(0), ends.get(1), statement);
    } else if (steps > 1) {
      connect(statement);
    } else if (ends.get(0).inner == null) {
      ends.forEach(node -> describe(node.vertex, statement.attributes::get));
    }
    if (copy != null) {
      copy.statement(statement);
    }
  }

  private void subgraph(DotStatement statement, int step) throws IOException {
    long start = in.start;
    String title = in.accept(SUBGRAPH) && in.kind == NAME ? in.name("a name") : null;
    DotScope inner = statement.scope.open(title);
    if (title == null || in.kind == '{') {
      body(inner);
      in.advance();
      subgraphs.put(title, inner);
    } else {
      // In old files, a name without a body stands for that subgraph, however deep it lies.
      inner = subgraphs.getOrDefault(title, inner);
    }
    statement.add(step, start, inner).end = in.previousEnd;
  }

  private void node(DotStatement statement, int step) throws IOException {
    if (in.kind != NAME) {
      throw in.expected("a node");
    }
    int known = into.names.size();
    int vertex = spelling == null ? in.intern(into.names) : withoutAddition(spelling, statement);
    if (vertex == known) {
      describe(vertex, statement.scope::nodeDefault);
    }
    End node = statement.add(step, in.start, null);
    node.vertex = vertex;
    node.nameEnd = in.end;
    statement.scope.mention(node);
    in.advance();
    for (int part = 0; part < 2 && in.accept(':'); part++) {
      in.expect(NAME, "a port or compass point");
    }
    node.end = in.previousEnd;
  }

  private int withoutAddition(DotNames names, DotStatement statement) {
    Matcher parts = names.name().matcher(in.token());
    boolean hasAddition = parts.matches();
    String addition = hasAddition ? parts.group(2) : "";
    statement.attributes.all.add(new Field(names.attribute(), addition, 0, 0, 0));
    return into.names.intern(hasAddition ? parts.group(1) : in.token());
  }

  private void describe(int vertex, Function<String, @Nullable String> values) {
    into.ofVertices.putAll(vertex, values);
    String label = into.options.labels() ? values.apply("label") : null;
    if (label != null) {
      String name = into.names.get(vertex);
      String text = Entities.decode(LINE_BREAK.matcher(label).replaceAll(" ").replace("\\N", name));
      text = text.replace("\\\\", "\\").replaceAll("\\s+", " ").strip();
      into.label(vertex, text.isEmpty() ? name : text);
    }
  }

  private void attributes(DotStatement statement) throws IOException {
    statement.line = in.line();
    while (in.accept('[')) {
      while (!in.accept(']')) {
        long start = in.start;
        String name = in.name("an attribute or ']'");
        in.expect('=', "'='");
        statement.line = name.equals(arcs.weightName) ? in.line() : statement.line;
        // Only an HTML string has tags; in another, the brackets are text.
        String value = in.isHtml ? TAG.matcher(in.token()).replaceAll(" ").strip() : in.token();
        statement.attributes.all.add(new Field(name, value, start, in.start, in.end));
        in.expect(NAME, "a value");
        if (!in.accept(',')) {
          in.accept(';');
        }
      }
    }
    statement.attributes.end = in.previousEnd;
  }

  /** Joins every node of each step to every node of the next. */
  private void connect(DotStatement statement) throws InputException {
    List<End> tails = List.of();
    List<End> ends = statement.ends;
    for (int first = 0, after = 0; first < ends.size(); first = after) {
      while (after < ends.size() && ends.get(after).step == ends.get(first).step) {
        after++;
      }
      DotScope subgraph = ends.get(first).inner;
      List<End> heads = subgraph == null ? ends.subList(first, after) : subgraph.nodes();
      if ((long) tails.size() * heads.size() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw into.text.error(statement.line, "one '->' may stand for at most 10,000,000 arcs");
      }
      for (End tail : tails) {
        for (End head : heads) {
          arc(tail, head, statement);
        }
      }
      tails = heads;
    }
  }

  private void arc(End tail, End head, DotStatement statement) throws InputException {
    int arc = arcs.mention(tail.vertex, head.vertex, statement);
    if (copy != null) {
      statement.mentions.add(new DotStatement.Mention(arc, tail, head));
    }
  }
}
