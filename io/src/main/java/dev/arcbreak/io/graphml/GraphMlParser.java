package dev.arcbreak.io.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Parses the first graph of a GraphML file, flattening the graphs nested in its nodes. */
final class GraphMlParser {
  /** Follows the parse, for a copy of the file. Offsets count bytes. */
  interface Listener {
    /** The outermost graph begins; {@code cutKey} is the id of an existing key for the flag. */
    void graph(long start, Set<String> keys, @Nullable String cutKey);

    /** An edge element, which made one arc, or two opposite ones. */
    void edge(int firstArc, int arcs, boolean directed, long start, long end);
  }

  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");

  private final Collector into;
  private final @Nullable Listener listener;
  private final XMLStreamReader2 xml;
  private final int skippedBytes;
  private final long skippedLines;
  private final Set<String> keys = new HashSet<>();
  private final BitSet undirectedAtDepth = new BitSet();
  private @Nullable String cutKey;
  private final Set<String> weightKeys = new HashSet<>();
  private @Nullable String weightName;
  private @Nullable String defaultWeight;
  private int directedEdges;
  private int undirectedEdges;
  private long firstUndirectedLine;
  private long sinceLastToken;

  GraphMlParser(Collector into, @Nullable Listener listener) throws IOException {
    this.into = into;
    this.listener = listener;
    // The text is UTF-8 by now, whatever its declaration says.
    Matcher declaration = DECLARATION.matcher(into.text.head());
    String skipped = declaration.lookingAt() ? declaration.group() : "";
    skippedBytes = skipped.getBytes(UTF_8).length;
    skippedLines = Math.max(0, skipped.lines().count() - 1);
    into.text.skipNBytes(skippedBytes);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = (XMLStreamReader2) factory.createXMLStreamReader(new Metered(into.text));
    } catch (XMLStreamException e) {
      throw into.text.error(1, "this is not XML; is it the right format?");
    }
  }

  /** Refuses a token past the limit, which the XML parser would gather until memory ran out. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      sinceLastToken += count;
      if (sinceLastToken > Cursor.MAX_TOKEN) {
        throw error("a tag or text may have at most 16 MiB; is a closing quote missing?");
      }
      return count;
    }
  }

  void parse() throws IOException {
    try {
      parseDocument();
    } catch (XMLStreamException | UncheckedStreamException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException known) {
          throw known;
        }
      }
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw error(
          reason.contains("entity") || reason.contains("ENTITY")
              ? "entities that a DTD defines are never loaded; write the text itself, and & as &amp;"
              : "the XML is malformed or cut short ("
                  + reason.substring(0, Math.min(100, reason.length()))
                  + "); export it again");
    }
    if (undirectedEdges > 0 && directedEdges == 0) {
      throw into.undirected(firstUndirectedLine, "set edgedefault=\"directed\"");
    }
    into.noteTwoWay(undirectedEdges);
    into.noteWeights(weightName);
  }

  private void parseDocument() throws XMLStreamException, InputException {
    int graphs = 0;
    for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
      if (event != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String element = xml.getLocalName();
      int depth = xml.getDepth();
      if (depth == 1 && !element.equals("graphml")) {
        throw error("expected <graphml> but found <" + element + ">; export the graph as GraphML");
      }
      switch (element) {
        case "graphml" -> {}
        case "key" -> key();
        case "node" -> into.names.intern(required("id"));
        case "edge" -> edge(!undirectedAtDepth.get(depth - 1));
        case "hyperedge" -> throw error("a hyperedge has no direction; replace it by edges");
        case "graph" -> {
          undirectedAtDepth.set(depth, "undirected".equals(attribute("edgedefault")));
          if (depth == 2 && graphs++ > 0) {
            into.note("all after the first graph is ignored");
            skipElement();
          } else if (depth == 2 && listener != null) {
            listener.graph(start(), keys, cutKey);
          }
        }
        default -> skipElement();
      }
    }
  }

  private void key() throws XMLStreamException, InputException {
    String id = required("id");
    keys.add(id);
    String name = Objects.requireNonNullElse(attribute("attr.name"), id);
    String scope = Objects.requireNonNullElse(attribute("for"), "all");
    boolean ofEdges = scope.equals("edge") || scope.equals("all");
    boolean isWeight =
        ofEdges
            && name.equalsIgnoreCase(Objects.requireNonNullElse(into.options.weight(), "weight"));
    cutKey = ofEdges && name.equals("cut") ? id : cutKey;
    if (isWeight) {
      // NetworkX declares one key for whole weights and another for the rest.
      weightKeys.add(id);
      weightName = name;
    }
    while (nextChild()) {
      if (isWeight && xml.getLocalName().equals("default")) {
        defaultWeight = xml.getElementText().strip();
      } else {
        skipElement();
      }
    }
  }

  private void edge(boolean directedByDefault) throws XMLStreamException, InputException {
    long start = listener == null ? 0 : start();
    int from = into.names.intern(required("source"));
    int to = into.names.intern(required("target"));
    String own = xml.getAttributeCount() > 2 ? attribute("directed") : null;
    boolean directed = own == null ? directedByDefault : own.equals("true") || own.equals("1");
    String weight = defaultWeight;
    while (nextChild()) {
      if (xml.getLocalName().equals("data") && weightKeys.contains(attribute("key"))) {
        weight = xml.getElementText().strip();
      } else if (xml.getLocalName().equals("graph")) {
        throw error("a graph inside an edge is not supported; move it into a node");
      } else {
        skipElement();
      }
    }
    weight = weight == null || weight.isEmpty() ? null : weight;
    long line = weight == null && directed ? 0 : line();
    int first = into.arcCount();
    into.arc(from, to, weight, line);
    if (directed) {
      directedEdges++;
    } else {
      firstUndirectedLine = undirectedEdges++ == 0 ? line : firstUndirectedLine;
      if (from != to) {
        into.arc(to, from, weight, line);
      }
    }
    if (listener != null) {
      listener.edge(
          first,
          into.arcCount() - first,
          directed,
          start,
          skippedBytes + xml.getLocationInfo().getEndingByteOffset());
    }
  }

  private int next() throws XMLStreamException, InputException {
    sinceLastToken = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT && xml.getDepth() > Cursor.MAX_DEPTH) {
      throw error("elements may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
    return event;
  }

  /** Moves to the open element's next child; false at the element's end. */
  private boolean nextChild() throws XMLStreamException, InputException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private void skipElement() throws XMLStreamException, InputException {
    for (int open = 1; open > 0; ) {
      open += nextChild() ? 1 : -1;
    }
  }

  private @Nullable String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  private String required(String name) throws InputException {
    String value = attribute(name);
    if (value == null) {
      throw error("<" + xml.getLocalName() + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  private long start() {
    return skippedBytes + xml.getLocationInfo().getStartingByteOffset();
  }

  private long line() {
    return skippedLines + xml.getLocationInfo().getCurrentLocation().getLineNumber();
  }

  private InputException error(String cause) {
    return into.text.error(line(), cause);
  }
}
