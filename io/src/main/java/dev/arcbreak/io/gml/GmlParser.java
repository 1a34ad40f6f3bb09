package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the first graph of a GML file: keys, each followed by a value or a list in brackets. */
final class GmlParser {
  /** A key with a single value, and where they stand. */
  record Field(String value, long start, long valueStart, long end) {}

  private enum Token {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private final Collector into;
  private final Cursor cursor;
  private final @Nullable GmlRewriter copy;
  private final EdgeTally tally = new EdgeTally();

  /** If they are needed, the fields of the open edge by their keys in lower case. */
  private final Map<String, Field> fields = new HashMap<>();

  private final Map<Integer, String> labels = new HashMap<>();
  private final BitSet declared = new BitSet();
  private long start;
  private @Nullable Boolean directed;
  private boolean assumedDirected;
  private long undirectedLine;
  private @Nullable String weightName;

  GmlParser(Collector into, @Nullable GmlRewriter copy) {
    this.into = into;
    this.copy = copy;
    cursor = new Cursor(into.text);
  }

  void parse() throws IOException {
    while (true) {
      if (next() != Token.WORD) {
        throw error("expected 'graph [ ... ]'; is this GML?");
      } else if (cursor.tokenIs("graph")) {
        break;
      }
      skipValue();
    }
    graph();
    if (hasAnotherGraph()) {
      into.warn(
          "all after the first graph was left unread; save each other graph to a file of its own");
    }
    int undeclared = declared.nextClearBit(0);
    if (undeclared < into.names.size()) {
      throw into.text.error(
          0,
          "an edge names the id "
              + InputException.quote(into.names.get(undeclared))
              + ", which no node has; add the node");
    }
    into.noteWeights(weightName);
    if (!labels.isEmpty()) {
      into.label(labels::get);
    }
  }

  private boolean hasAnotherGraph() throws IOException {
    while (skipIgnored() != Cursor.END) {
      if (next() == Token.WORD && cursor.tokenIs("graph")) {
        return true;
      }
    }
    return false;
  }

  private void graph() throws IOException {
    long line = cursor.line();
    open();
    long bodyStart = cursor.offset();
    Field multigraph = null;
    while (nextKey()) {
      if (cursor.tokenIs("edge")) {
        edge();
      } else if (cursor.tokenIs("node")) {
        node();
      } else if (cursor.tokenIs("directed")) {
        line = cursor.line();
        scalar();
        directed = isTrue();
        undirectedLine = directed ? 0 : line;
      } else if (cursor.tokenIs("multigraph")) {
        long key = start;
        multigraph = skipValue() ? field(key) : null;
      } else {
        skipValue();
      }
    }
    String remedy = "write 'directed 1' in it";
    if (assumedDirected && !Boolean.TRUE.equals(directed)) {
      throw into.undirected(line, remedy);
    }
    tally.finish(into, remedy);
    if (copy != null) {
      copy.graph(bodyStart, multigraph);
    }
  }

  private boolean isTrue() {
    return cursor.token().equals("1") || cursor.tokenIs("true");
  }

  private Field field(long key) {
    return new Field(cursor.token(), key, start, cursor.offset());
  }

  private void node() throws IOException {
    long nodeStart = start;
    open();
    int vertex = -1;
    String label = null;
    Map<String, String> wanted = into.options.vertexAttributes().isEmpty() ? null : new HashMap<>();
    while (nextKey()) {
      String key = wanted == null ? "" : cursor.token();
      boolean single = true;
      if (cursor.tokenIs("id")) {
        vertex = vertex();
      } else if (cursor.tokenIs("label") || (label == null && cursor.tokenIs("name"))) {
        single = skipValue();
        label = single ? Entities.decode(cursor.token()) : label;
      } else {
        single = skipValue();
      }
      if (wanted != null && single) {
        wanted.put(key, Entities.decode(cursor.token()));
      }
    }
    if (vertex < 0 || declared.get(vertex)) {
      throw error("every node needs an id of its own");
    }
    declared.set(vertex);
    if (label != null) {
      labels.put(vertex, label);
      into.label(vertex, label);
    }
    if (wanted != null) {
      for (Map.Entry<String, String> value : wanted.entrySet()) {
        into.vertexAttribute(vertex, value.getKey(), value.getValue());
      }
    }
    if (copy != null) {
      copy.node(vertex, nodeStart, cursor.offset());
    }
  }

  private void edge() throws IOException {
    long edgeStart = start;
    open();
    String wanted = into.options.weight();
    boolean keepsFields = copy != null || !into.options.arcAttributes().isEmpty();
    int from = -1;
    int to = -1;
    String weight = null;
    Boolean oneWay = directed;
    fields.clear();
    while (nextKey()) {
      long keyStart = start;
      String key = keepsFields ? cursor.token() : "";
      boolean single = true;
      if (cursor.tokenIs("source")) {
        from = vertex();
      } else if (cursor.tokenIs("target")) {
        to = vertex();
      } else if (wanted == null
          ? cursor.tokenIs("weight") || (weight == null && cursor.tokenIs("value"))
          : cursor.token().equalsIgnoreCase(wanted)) {
        weightName = cursor.token();
        scalar();
        weight = cursor.token().strip();
      } else if (cursor.tokenIs("directed")) {
        // Gephi says so for each edge of a mixed graph.
        scalar();
        oneWay = isTrue();
      } else {
        single = skipValue();
      }
      if (keepsFields && single) {
        fields.put(key.toLowerCase(Locale.ROOT), field(keyStart));
      }
    }
    if (from < 0 || to < 0) {
      throw error("an edge needs a 'source' and a 'target'");
    }
    // The graph may yet say that it is directed.
    assumedDirected |= oneWay == null;
    addArcs(from, to, weight, oneWay == null || oneWay, edgeStart);
  }

  private void addArcs(int from, int to, @Nullable String weight, boolean oneWay, long edgeStart)
      throws InputException {
    int first = into.arcCount();
    int arcs = oneWay || from == to ? 1 : 2;
    for (int i = 0; i < arcs; i++) {
      into.arc(i == 0 ? from : to, i == 0 ? to : from, weight, cursor.line());
      for (String name : into.options.arcAttributes()) {
        Field field = fields.get(name.toLowerCase(Locale.ROOT));
        if (field != null) {
          into.arcAttribute(first + i, name, Entities.decode(field.value));
        }
      }
    }
    if (oneWay) {
      tally.directed();
    } else {
      tally.undirected(undirectedLine > 0 ? undirectedLine : cursor.line());
    }
    if (copy != null) {
      copy.edge(first, arcs, fields, edgeStart, cursor.offset());
    }
  }

  private int vertex() throws IOException {
    scalar();
    return into.names.intern(cursor.tokenBytes(), 0, cursor.tokenLength());
  }

  private void open() throws IOException {
    if (inList() != Token.OPEN) {
      throw error("expected '[' to open a list; correct the GML syntax");
    }
  }

  private void scalar() throws IOException {
    Token token = inList();
    if (token != Token.WORD && token != Token.STRING) {
      throw error("expected a number or a string; correct the GML syntax");
    }
  }

  /** Moves to the open list's next key; false at the list's end. */
  private boolean nextKey() throws IOException {
    Token token = inList();
    if (token != Token.WORD && token != Token.CLOSE) {
      throw error("expected a key or ']'; correct the GML syntax");
    }
    for (int i = 1; i < cursor.tokenLength(); i++) {
      if (cursor.tokenBytes()[i - 1] == (byte) 0xc2 && cursor.tokenBytes()[i] == (byte) 0xa0) {
        throw error("a key holds a no-break space; replace it by an ordinary one");
      }
    }
    return token == Token.WORD;
  }

  /** Passes a value, and tells whether it was a single token. */
  private boolean skipValue() throws IOException {
    Token token = inList();
    if (token == Token.CLOSE) {
      throw error("a key has no value; is there a space in a string without quotes?");
    }
    for (long depth = token == Token.OPEN ? 1 : 0; depth > 0; ) {
      Token inner = inList();
      depth += inner == Token.OPEN ? 1 : inner == Token.CLOSE ? -1 : 0;
      if (depth > Cursor.MAX_DEPTH) {
        throw error("lists may be nested at most " + Cursor.MAX_DEPTH + " deep");
      }
    }
    return token != Token.OPEN;
  }

  private Token inList() throws IOException {
    Token token = next();
    if (token == Token.END) {
      throw error("the file ends inside a list; is it cut short?");
    }
    return token;
  }

  private int skipIgnored() throws IOException {
    while (cursor.skipBlanks() == '#') {
      cursor.skipLine();
    }
    return cursor.peek();
  }

  private Token next() throws IOException {
    int b = skipIgnored();
    start = cursor.offset();
    cursor.beginToken();
    if (b == Cursor.END || b == '[' || b == ']') {
      cursor.take();
      return b == '[' ? Token.OPEN : b == ']' ? Token.CLOSE : Token.END;
    }
    if (b == '"') {
      long line = cursor.line();
      cursor.skip();
      for (b = cursor.take(); b != '"'; b = cursor.take()) {
        if (b == Cursor.END) {
          throw into.text.error(
              line, "the string that begins here never ends; is the file cut short?");
        }
        cursor.append(b);
      }
      return Token.STRING;
    }
    for (; b > ' ' && b != '[' && b != ']' && b != '"'; b = cursor.peek()) {
      cursor.append(b);
      cursor.skip();
    }
    return Token.WORD;
  }

  private InputException error(String cause) {
    return into.text.error(cursor.line(), cause);
  }
}
