package dev.arcbreak.io.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.dot.DotScanner.Token;
import dev.arcbreak.io.dot.DotStatement.End;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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
  private final DotScanner scanner;
  private final DotArcs arcs;
  private final @Nullable DotRewriter copy;
  private final @Nullable DotNames spelling;
  private byte[] name = new byte[64];

  DotParser(Collector into, @Nullable Patch patch) {
    this.into = into;
    scanner = new DotScanner(into.text, patch != null);
    arcs = new DotArcs(into);
    copy = patch == null ? null : new DotRewriter(patch, arcs, scanner.comments);
    spelling = into.reading.verbatim() ? null : DotNames.of(into.text.head());
  }

  void parse() throws IOException {
    GraphChoice graphs = new GraphChoice(into, true);
    boolean areModules = spelling != null && !into.reading.has("graph");
    scanner.advance();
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
    for (int depth = 0; scanner.token != Token.CLOSE || --depth > 0; scanner.advance()) {
      if (scanner.token == Token.END) {
        throw scanner.expected("'}'");
      }
      depth += scanner.token == Token.OPEN ? 1 : 0;
    }
  }

  /** Stops on the closing brace too. */
  private void graph() throws IOException {
    arcs.beginGraph(accept(Token.STRICT));
    if (scanner.token == Token.GRAPH) {
      throw into.undirected(scanner.line, "write 'digraph' and '->'");
    }
    expect(Token.DIGRAPH, "'digraph'");
    if (scanner.token == Token.ID) {
      into.setTitle(id("a name"));
    }
    body(new DotScope(null));
  }

  private boolean hasAnotherGraph() throws IOException {
    long line = scanner.line;
    do {
      scanner.advance();
    } while (scanner.token == Token.SEMICOLON);
    if (!Set.of(Token.DIGRAPH, Token.GRAPH, Token.STRICT, Token.END).contains(scanner.token)) {
      throw into.ask(
          line,
          "the graph ends here, but more follows; does a '}' come too early?",
          Choice.of("the graph up to here", "graph", "1"));
    }
    return scanner.token != Token.END;
  }

  /** Reads from the opening brace, and stops on the closing one. */
  private void body(DotScope scope) throws IOException {
    if (scope.depth > Cursor.MAX_DEPTH) {
      throw scanner.error("subgraphs may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
    expect(Token.OPEN, "'{'");
    while (scanner.token != Token.CLOSE) {
      scope.statement.clear();
      switch (scanner.token) {
        case GRAPH, NODE, EDGE -> defaults(scope);
        case ID, SUBGRAPH, OPEN -> chain(scope);
        case SEMICOLON -> scanner.advance();
        default -> throw scanner.expected("a statement or '}'");
      }
    }
  }

  private void defaults(DotScope scope) throws IOException {
    Token owner = scanner.token;
    scanner.advance();
    if (scanner.token != Token.OPEN_LIST) {
      throw scanner.expected("'['");
    }
    attributes(scope.statement);
    if (owner != Token.GRAPH) {
      (owner == Token.EDGE ? scope.edges : scope.nodes).putAll(scope.statement.values);
    }
  }

  private void chain(DotScope scope) throws IOException {
    DotStatement statement = scope.statement;
    int step = 0;
    do {
      if (scanner.token == Token.SUBGRAPH || scanner.token == Token.OPEN) {
        subgraph(scope, step);
      } else {
        do {
          if (!node(scope, step)) {
            return;
          }
        } while (accept(Token.COMMA));
      }
      step++;
    } while (accept(Token.ARROW));
    if (scanner.token == Token.DASHES) {
      throw scanner.error("'--' is an undirected edge, which a digraph cannot have; write '->'");
    }
    statement.line = scanner.line;
    statement.attributesStart = scanner.previousEnd;
    attributes(statement);
    statement.end = scanner.previousEnd;
    if (step > 1) {
      connect(scope);
    } else {
      statement.ends.stream()
          .filter(end -> end.subgraph() == null)
          .forEach(end -> describe(end.vertex(), statement.values::get));
    }
    if (copy != null) {
      copy.statement(scope);
    }
  }

  private void describe(int vertex, Function<String, @Nullable String> values) {
    into.ofVertices.putAll(vertex, values);
    String label = into.options.labels() ? values.apply("label") : null;
    if (label != null) {
      String text =
          LINE_BREAK.matcher(label).replaceAll(" ").replace("\\N", into.names.get(vertex));
      text = Entities.decode(text).replace("\\\\", "\\").replaceAll("\\s+", " ").strip();
      into.label(vertex, text.isEmpty() ? into.names.get(vertex) : text);
    }
  }

  private void subgraph(DotScope scope, int step) throws IOException {
    long start = scanner.start;
    String title = accept(Token.SUBGRAPH) && scanner.token == Token.ID ? id("a name") : null;
    DotScope inner = scope.open(title);
    // Graphviz still takes the old form that names a subgraph without a body.
    if (title == null || scanner.token == Token.OPEN) {
      body(inner);
      scanner.advance();
    }
    scope.statement.ends.add(new End(step, -1, null, inner, start, scanner.previousEnd));
  }

  /** Reads a node and its port; false if the statement turns out to be {@code name = value}. */
  private boolean node(DotScope scope, int step) throws IOException {
    long start = scanner.start;
    int length = scanner.cursor.tokenLength();
    name = length > name.length ? new byte[2 * length] : name;
    System.arraycopy(scanner.cursor.tokenBytes(), 0, name, 0, length);
    expect(Token.ID, "a node");
    if (scope.statement.ends.isEmpty() && accept(Token.EQUALS)) {
      expect(Token.ID, "a value");
      return false;
    }
    int known = into.names.size();
    int vertex = vertex(length, scope.statement);
    if (vertex == known) {
      describe(vertex, scope::nodeDefault);
      if (copy != null) {
        copy.firstMention(start, scanner.previousEnd);
      }
    }
    scope.mention(vertex);
    String port =
        !accept(Token.COLON)
            ? null
            : id("a port") + (accept(Token.COLON) ? ":" + id("a compass point") : "");
    scope.statement.ends.add(new End(step, vertex, port, null, start, scanner.previousEnd));
    return true;
  }

  private int vertex(int length, DotStatement statement) {
    if (spelling != null) {
      Matcher parts = spelling.name().matcher(new String(name, 0, length, UTF_8));
      boolean hasAddition = parts.matches();
      statement.values.put(spelling.attribute(), hasAddition ? parts.group(2) : "");
      if (hasAddition) {
        return into.names.intern(parts.group(1));
      }
    }
    return into.names.intern(name, 0, length);
  }

  private void attributes(DotStatement statement) throws IOException {
    while (accept(Token.OPEN_LIST)) {
      while (!accept(Token.CLOSE_LIST)) {
        long start = scanner.start;
        String attribute = id("an attribute or ']'");
        if (copy != null) {
          statement.names.add(new DotStatement.Name(attribute, start, scanner.previousEnd));
        }
        expect(Token.EQUALS, "'='");
        statement.line = attribute.equals(arcs.weightName) ? scanner.line : statement.line;
        // Only an HTML string has tags; in another, the brackets are text.
        boolean isHtml = scanner.isHtml;
        String value = id("a value");
        statement.values.put(
            attribute, isHtml ? TAG.matcher(value).replaceAll(" ").strip() : value);
        if (!accept(Token.COMMA)) {
          accept(Token.SEMICOLON);
        }
      }
    }
  }

  /** Joins every end of each step to every end of the next. */
  private void connect(DotScope scope) throws InputException {
    List<End> ends = scope.statement.ends;
    if (ends.size() == 2 && ends.get(0).vertex() >= 0 && ends.get(1).vertex() >= 0) {
      arc(ends.get(0), ends.get(1), scope);
      return;
    }
    for (int tails = 0, heads = 1, after; heads < ends.size(); tails = heads, heads = after) {
      while (ends.get(heads).step() == ends.get(tails).step()) {
        heads++;
      }
      after = heads + 1;
      while (after < ends.size() && ends.get(after).step() == ends.get(heads).step()) {
        after++;
      }
      join(ends.subList(tails, heads), ends.subList(heads, after), scope);
    }
  }

  private void join(List<End> tails, List<End> heads, DotScope scope) throws InputException {
    long count = size(tails) * size(heads);
    if (count > Cursor.MAX_ARCS_OF_AN_EDGE) {
      throw into.text.error(scope.statement.line, "one '->' may stand for at most 10,000,000 arcs");
    }
    List<End> to = count == 0 ? List.of() : nodesOf(heads);
    for (End tail : count == 0 ? to : nodesOf(tails)) {
      for (End head : to) {
        arc(tail, head, scope);
      }
    }
  }

  private void arc(End tail, End head, DotScope scope) throws InputException {
    int arc = arcs.mention(tail.vertex(), head.vertex(), scope);
    if (copy != null) {
      copy.arc(arc, tail, head);
    }
  }

  private static long size(List<End> step) {
    DotScope set = step.get(0).subgraph();
    return set == null ? step.size() : set.size();
  }

  private static List<End> nodesOf(List<End> step) {
    DotScope set = step.get(0).subgraph();
    return set == null
        ? step
        : Arrays.stream(set.vertices()).mapToObj(v -> new End(0, v, null, set, 0, 0)).toList();
  }

  private boolean accept(Token token) throws IOException {
    boolean found = scanner.token == token;
    if (found) {
      scanner.advance();
    }
    return found;
  }

  private void expect(Token token, String what) throws IOException {
    if (!accept(token)) {
      throw scanner.expected(what);
    }
  }

  private String id(String what) throws IOException {
    String text = scanner.cursor.token();
    expect(Token.ID, what);
    return text;
  }
}
