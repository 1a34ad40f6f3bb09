package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.dot.DotScanner.Token;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses the first graph of a DOT file. It recurses only on subgraphs, whose depth is limited. */
final class DotParser {
  private static final long MAX_ARCS_OF_A_STEP = 10_000_000;

  /** Follows the parse, for a copy of the file. */
  interface Listener {
    void node(int vertex, long start, long end);

    /** One mention of an arc; those of a statement come just before the statement itself. */
    void arc(int arc, DotStatement.End tail, DotStatement.End head);

    void statement(DotStatement statement, DotScope scope);
  }

  private final Collector into;
  private final DotScanner scanner;
  private final DotArcs arcs;
  private final @Nullable Listener listener;
  private final String weightName;
  private byte[] name = new byte[64];
  private boolean weighted;

  DotParser(Collector into, DotArcs arcs, @Nullable Listener listener) {
    this.into = into;
    this.arcs = arcs;
    this.listener = listener;
    scanner = new DotScanner(into.text);
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  void parse() throws IOException {
    scanner.advance();
    arcs.setStrict(accept(Token.STRICT));
    if (scanner.token() == Token.GRAPH) {
      throw into.undirected(scanner.line(), "write 'digraph' and '->'");
    }
    expect(Token.DIGRAPH, "'digraph'");
    if (scanner.token() == Token.ID) {
      into.setTitle(id("a name"));
    }
    body(new DotScope(null));
    if (scanner.hasMore()) {
      into.note("all after the first graph, which ends on line " + scanner.line() + ", is ignored");
    }
    arcs.finish();
    into.noteWeights(weighted ? weightName : null);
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
    boolean ofEdges = scanner.token() == Token.EDGE;
    scanner.advance();
    if (scanner.token() != Token.OPEN_LIST) {
      throw scanner.expected("'['");
    }
    DotStatement given = scope.statement;
    attributes(given);
    if (ofEdges) {
      scope.weight = given.weight == null ? scope.weight : given.weight;
      scope.tailPort = given.tailPort == null ? scope.tailPort : given.tailPort;
      scope.headPort = given.headPort == null ? scope.headPort : given.headPort;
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
    end.vertex = into.names.intern(name, 0, length);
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

  private void attributes(DotStatement statement) throws IOException {
    while (accept(Token.OPEN_LIST)) {
      while (!accept(Token.CLOSE_LIST)) {
        long start = scanner.start();
        String attribute = id("an attribute or ']'");
        long end = scanner.previousEnd();
        expect(Token.EQUALS, "'='");
        if (attribute.equals(weightName)) {
          statement.line = scanner.line();
          statement.weight = id("a value").strip();
        } else if (attribute.equals("key")) {
          statement.key = id("a value");
        } else if (attribute.equals("tailport")) {
          statement.tailPort = id("a value");
          statement.portAttributes.add(new DotStatement.Name(attribute, start, end));
        } else if (attribute.equals("headport")) {
          statement.headPort = id("a value");
          statement.portAttributes.add(new DotStatement.Name(attribute, start, end));
        } else {
          expect(Token.ID, "a value");
        }
        if (scanner.token() == Token.COMMA || scanner.token() == Token.SEMICOLON) {
          scanner.advance();
        }
      }
    }
  }

  /** Joins every end of each step to every end of the next. */
  private void connect(DotStatement statement, DotScope scope) throws InputException {
    weighted |= statement.weight != null || scope.weight != null;
    int tails = 0;
    for (int heads = nextStep(statement, 0); heads < statement.count(); ) {
      int after = nextStep(statement, heads);
      DotScope tailSet = statement.get(tails).subgraph;
      DotScope headSet = statement.get(heads).subgraph;
      int tailCount = tailSet == null ? heads - tails : tailSet.size();
      int headCount = headSet == null ? after - heads : headSet.size();
      if ((long) tailCount * headCount > MAX_ARCS_OF_A_STEP) {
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
    if (listener != null) {
      listener.statement(statement, scope);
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
