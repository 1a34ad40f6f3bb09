package dev.arcbreak.io.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.dot.DotScanner.Token;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the graphs of a DOT file as one. It recurses only on subgraphs, whose depth is limited. If
 * the caller gave the format, it reads the first graph alone and takes its names as they stand.
 */
final class DotParser {
  /** Follows the parse, for a copy of the file. */
  interface Listener {
    void node(int vertex, long start, long end);

    /** One mention of an arc; those of a statement come just before the statement itself. */
    void arc(int arc, DotStatement.End tail, DotStatement.End head);

    void statement(DotStatement statement, DotScope scope) throws InputException;
  }

  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
  private static final Pattern LINE_BREAK = Pattern.compile("(?<!\\\\)\\\\[nlr]");

  private final Collector into;
  private final DotScanner scanner;
  private final DotArcs arcs;
  private final @Nullable Listener listener;
  private final boolean describesNodes;
  private DotNames spelling;
  private byte[] name = new byte[64];

  DotParser(Collector into, DotArcs arcs, @Nullable Listener listener) {
    this.into = into;
    this.arcs = arcs;
    this.listener = listener;
    scanner = new DotScanner(into.text);
    spelling = DotNames.of(into.text.head());
    describesNodes = into.wantsLabels() || !into.options.vertexAttributes().isEmpty();
  }

  void parse() throws IOException {
    if (spelling != DotNames.PLAIN && into.options.formatGiven()) {
      into.warn(
          spelling.tool
              + " writes one vertex under two names, which stay apart; leave out --format to join them");
      spelling = DotNames.PLAIN;
    } else if (spelling != DotNames.PLAIN) {
      into.note("names without the " + spelling.attribute + " that " + spelling.tool + " adds");
    }
    scanner.advance();
    int graphs = 0;
    do {
      graph(graphs++ == 0);
    } while (hasAnotherGraph());
    if (graphs > 1) {
      into.note(graphs + " graphs as one");
    }
    arcs.finish();
  }

  private void graph(boolean isFirst) throws IOException {
    arcs.beginGraph(accept(Token.STRICT));
    if (scanner.token() == Token.GRAPH) {
      throw into.undirected(scanner.line(), "write 'digraph' and '->'");
    }
    expect(Token.DIGRAPH, "'digraph'");
    String title = scanner.token() == Token.ID ? id("a name") : null;
    if (title != null && isFirst) {
      into.setTitle(title);
    }
    body(new DotScope(null));
  }

  private boolean hasAnotherGraph() throws IOException {
    long line = scanner.line();
    Token next = scanner.afterGraph();
    boolean isGraph = next == Token.DIGRAPH || next == Token.STRICT;
    if (isGraph && !into.options.formatGiven()) {
      return true;
    }
    if (next != Token.END) {
      into.warn(
          "all after the graph that ends on line "
              + line
              + " was left unread; "
              + (isGraph
                  ? "leave out --format to read all graphs as one"
                  : "it is no digraph, or a '}' comes too early"));
    }
    return false;
  }

  /** Reads from the opening brace, and stops on the closing one. */
  private void body(DotScope scope) throws IOException {
    if (scope.depth > Cursor.MAX_DEPTH) {
      throw scanner.error("subgraphs may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
    expect(Token.OPEN, "'{'");
    while (scanner.token() != Token.CLOSE) {
      scope.statement.clear();
      switch (scanner.token()) {
        case GRAPH, NODE, EDGE -> defaults(scope);
        case ID, SUBGRAPH, OPEN -> chain(scope);
        case SEMICOLON -> scanner.advance();
        default -> throw scanner.expected("a statement or '}'");
      }
    }
  }

  private void defaults(DotScope scope) throws IOException {
    Token owner = scanner.token();
    scanner.advance();
    if (scanner.token() != Token.OPEN_LIST) {
      throw scanner.expected("'['");
    }
    DotStatement given = scope.statement;
    attributes(given);
    if (given.weight != null) {
      given.values.put(arcs.weightName(), given.weight);
    }
    if (owner != Token.GRAPH) {
      (owner == Token.EDGE ? scope.edges : scope.nodes).set(given.values);
    }
  }

  private void chain(DotScope scope) throws IOException {
    DotStatement statement = scope.statement;
    int step = 0;
    do {
      if (scanner.token() == Token.SUBGRAPH || scanner.token() == Token.OPEN) {
        subgraph(scope, statement.add(step, scanner.start()));
      } else {
        do {
          if (!node(scope, step)) {
            return;
          }
        } while (accept(Token.COMMA));
      }
      step++;
    } while (accept(Token.ARROW));
    if (scanner.token() == Token.DASHES) {
      throw scanner.error("'--' is an undirected edge, which a digraph cannot have; write '->'");
    }
    statement.line = scanner.line();
    statement.attributesStart = scanner.previousEnd();
    attributes(statement);
    statement.end = scanner.previousEnd();
    if (step > 1) {
      connect(statement, scope);
    } else if (describesNodes) {
      for (int i = 0; i < statement.count(); i++) {
        if (statement.get(i).subgraph == null) {
          describe(statement.get(i).vertex, statement.values);
        }
      }
    }
    if (listener != null) {
      listener.statement(statement, scope);
    }
  }

  private void describe(int vertex, Map<String, String> values) {
    values.forEach((attribute, value) -> into.vertexAttribute(vertex, attribute, value));
    String label = values.get("label");
    if (label != null) {
      String text =
          LINE_BREAK.matcher(label).replaceAll(" ").replace("\\N", into.names.get(vertex));
      text = Entities.decode(text).replace("\\\\", "\\").replaceAll("\\s+", " ").strip();
      into.label(vertex, text.isEmpty() ? into.names.get(vertex) : text);
    }
  }

  private void subgraph(DotScope scope, DotStatement.End end) throws IOException {
    String title = accept(Token.SUBGRAPH) && scanner.token() == Token.ID ? id("a name") : null;
    DotScope inner = scope.open(title);
    // Graphviz still takes the old form that names a subgraph without a body.
    if (title == null || scanner.token() == Token.OPEN) {
      body(inner);
      scanner.advance();
    }
    end.subgraph = inner;
    end.end = scanner.previousEnd();
  }

  /** Reads a node and its port; false if the statement turns out to be {@code name = value}. */
  private boolean node(DotScope scope, int step) throws IOException {
    if (scanner.token() != Token.ID) {
      throw scanner.expected("a node");
    }
    long start = scanner.start();
    int length = scanner.cursor.tokenLength();
    name = length > name.length ? new byte[2 * length] : name;
    System.arraycopy(scanner.cursor.tokenBytes(), 0, name, 0, length);
    scanner.advance();
    if (scope.statement.count() == 0 && accept(Token.EQUALS)) {
      expect(Token.ID, "a value");
      return false;
    }
    DotStatement.End end = scope.statement.add(step, start);
    int known = into.names.size();
    end.vertex =
        spelling == DotNames.PLAIN
            ? into.names.intern(name, 0, length)
            : bare(new String(name, 0, length, UTF_8), scope.statement);
    if (describesNodes && end.vertex == known) {
      describe(end.vertex, scope.nodes.inForce());
    }
    scope.mention(end.vertex);
    if (listener != null) {
      listener.node(end.vertex, start, scanner.previousEnd());
    }
    if (accept(Token.COLON)) {
      end.port = id("a port") + (accept(Token.COLON) ? ":" + id("a compass point") : "");
    }
    end.end = scanner.previousEnd();
    return true;
  }

  private int bare(String written, DotStatement statement) {
    statement.values.put(spelling.attribute, spelling.addition(written));
    return into.names.intern(written.substring(0, spelling.bareLength(written)));
  }

  private void attributes(DotStatement statement) throws IOException {
    while (accept(Token.OPEN_LIST)) {
      while (!accept(Token.CLOSE_LIST)) {
        long start = scanner.start();
        String attribute = id("an attribute or ']'");
        long end = scanner.previousEnd();
        expect(Token.EQUALS, "'='");
        boolean isWeight = attribute.equals(arcs.weightName());
        boolean isPort = attribute.equals("tailport") || attribute.equals("headport");
        boolean isKept = isPort || matters(attribute);
        statement.line = isWeight ? scanner.line() : statement.line;
        String value = isWeight || isKept ? text() : "";
        expect(Token.ID, "a value");
        statement.weight = isWeight ? value.strip() : statement.weight;
        if (isKept) {
          statement.values.put(attribute, value);
        }
        if (isPort) {
          statement.portAttributes.add(new DotStatement.Name(attribute, start, end));
        }
        if (scanner.token() == Token.COMMA || scanner.token() == Token.SEMICOLON) {
          scanner.advance();
        }
      }
    }
  }

  /** The current value. Only an HTML string has tags; in another, the brackets are text. */
  private String text() {
    String value = scanner.cursor.token();
    return scanner.isHtml() ? TAG.matcher(value).replaceAll(" ").strip() : value;
  }

  private boolean matters(String attribute) {
    return attribute.equals("key")
        || (listener != null && attribute.equals("cut"))
        || (into.wantsLabels() && attribute.equals("label"))
        || into.wantsArcAttribute(attribute)
        || into.wantsVertexAttribute(attribute);
  }

  /** Joins every end of each step to every end of the next. */
  private void connect(DotStatement statement, DotScope scope) throws InputException {
    int tails = 0;
    for (int heads = nextStep(statement, 0); heads < statement.count(); ) {
      int after = nextStep(statement, heads);
      DotScope tailSet = statement.get(tails).subgraph;
      DotScope headSet = statement.get(heads).subgraph;
      int tailCount = tailSet == null ? heads - tails : tailSet.size();
      int headCount = headSet == null ? after - heads : headSet.size();
      if ((long) tailCount * headCount > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw into.text.error(statement.line, "one '->' may stand for at most 10,000,000 arcs");
      }
      int[] from = tailSet == null || headCount == 0 ? null : tailSet.vertices();
      int[] to = headSet == null || tailCount == 0 ? null : headSet.vertices();
      for (int i = 0; i < tailCount && headCount > 0; i++) {
        DotStatement.End tail = statement.get(tailSet == null ? tails + i : tails);
        for (int j = 0; j < headCount; j++) {
          DotStatement.End head = statement.get(headSet == null ? heads + j : heads);
          int arc =
              arcs.mention(
                  from == null ? tail.vertex : from[i],
                  to == null ? head.vertex : to[j],
                  statement,
                  scope);
          if (listener != null) {
            listener.arc(arc, tail, head);
          }
        }
      }
      tails = heads;
      heads = after;
    }
  }

  private static int nextStep(DotStatement statement, int first) {
    int next = first;
    while (next < statement.count() && statement.get(next).step == statement.get(first).step) {
      next++;
    }
    return next;
  }

  private boolean accept(Token token) throws IOException {
    boolean found = scanner.token() == token;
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
