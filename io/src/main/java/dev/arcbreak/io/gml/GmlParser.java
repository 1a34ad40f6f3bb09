package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parses the first graph of a GML file: keys, each followed by a value or a list in brackets. */
final class GmlParser {
  /** Where an edge and its parts stand in the file. It is reused. */
  static final class Edge {
    long start;
    long end;
    long sourceKey;
    long targetKey;
    long flagStart;
    long flagEnd;
  }

  private enum Token {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private final Collector into;
  private final Cursor cursor;
  private final Consumer<Edge> listener;
  private final Edge edge = new Edge();
  private final Map<Integer, String> labels = new HashMap<>();
  private final BitSet declared = new BitSet();
  private long start;
  private long bodyStart;
  private boolean multigraph;
  private @Nullable String weightName;

  GmlParser(Collector into, Consumer<Edge> listener) {
    this.into = into;
    this.listener = listener;
    cursor = new Cursor(into.text);
  }

  boolean isMultigraph() {
    return multigraph;
  }

  long bodyStart() {
    return bodyStart;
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
    if (skipIgnored() != Cursor.END) {
      into.note("all after the first graph is ignored");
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

  private void graph() throws IOException {
    long line = cursor.line();
    open();
    bodyStart = cursor.offset();
    boolean directed = false;
    while (nextKey()) {
      if (cursor.tokenIs("edge")) {
        edge();
      } else if (cursor.tokenIs("node")) {
        node();
      } else if (cursor.tokenIs("directed")) {
        line = cursor.line();
        scalar();
        directed = cursor.token().equals("1") || cursor.tokenIs("true");
      } else {
        multigraph |= cursor.tokenIs("multigraph");
        skipValue();
      }
    }
    if (!directed && into.arcCount() > 0) {
      throw into.undirected(line, "write 'directed 1' in it");
    }
  }

  private void node() throws IOException {
    open();
    int vertex = -1;
    String label = null;
    while (nextKey()) {
      if (cursor.tokenIs("id")) {
        vertex = vertex();
      } else if (cursor.tokenIs("label") || (label == null && cursor.tokenIs("name"))) {
        label = skipValue() ? Entities.decode(cursor.token()) : label;
      } else {
        skipValue();
      }
    }
    if (vertex < 0 || declared.get(vertex)) {
      throw error("every node needs an id of its own");
    }
    declared.set(vertex);
    if (label != null) {
      labels.put(vertex, label);
    }
  }

  private void edge() throws IOException {
    edge.start = start;
    edge.flagEnd = 0;
    open();
    String wanted = into.options.weight();
    int from = -1;
    int to = -1;
    String weight = null;
    while (nextKey()) {
      if (cursor.tokenIs("source")) {
        edge.sourceKey = start;
        from = vertex();
      } else if (cursor.tokenIs("target")) {
        edge.targetKey = start;
        to = vertex();
      } else if (wanted == null
          ? cursor.tokenIs("weight") || (weight == null && cursor.tokenIs("value"))
          : cursor.token().equalsIgnoreCase(wanted)) {
        weightName = cursor.token();
        scalar();
        weight = cursor.token().strip();
      } else if (cursor.tokenIs("cut")) {
        edge.flagEnd = skipValue() ? cursor.offset() : 0;
        edge.flagStart = start;
      } else {
        skipValue();
      }
    }
    if (from < 0 || to < 0) {
      throw error("an edge needs a 'source' and a 'target'");
    }
    into.arc(from, to, weight, cursor.line());
    edge.end = cursor.offset();
    listener.accept(edge);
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
