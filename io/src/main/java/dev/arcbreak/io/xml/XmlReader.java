package dev.arcbreak.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML text under our limits. It loads no DTD, and offsets count bytes. */
final class XmlReader {
  /** Reads the open element to its end. */
  interface Content {
    void read() throws XMLStreamException, InputException;
  }

  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");

  private final Text text;
  private final XMLStreamReader2 xml;
  private final int skippedBytes;
  private final long skippedLines;
  private long sinceLastToken;

  XmlReader(Text text) throws IOException {
    this.text = text;
    // The text is UTF-8 by now, whatever its declaration says.
    Matcher declaration = DECLARATION.matcher(text.head());
    String skipped = declaration.lookingAt() ? declaration.group() : "";
    skippedBytes = skipped.getBytes(UTF_8).length;
    skippedLines = Math.max(0, skipped.lines().count() - 1);
    text.skipNBytes(skippedBytes);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = (XMLStreamReader2) factory.createXMLStreamReader(new Metered(text));
    } catch (XMLStreamException e) {
      throw text.error(1, "this is not XML; is it the right format?");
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

  /** Reads the whole document, whose outermost element must have this name. */
  void read(String root, Content content) throws InputException {
    try {
      if (nextChild() && !name().equals(root)) {
        String other = "expected <%s> but found <%s>; arcbreak reads the XML of GraphML and GEXF";
        throw error(other.formatted(root, name()));
      }
      content.read();
      while (xml.hasNext()) {
        next();
      }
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
  boolean nextChild() throws XMLStreamException, InputException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      if (event == XMLStreamConstants.END_DOCUMENT) {
        throw error("the XML holds no element; is the file cut short?");
      }
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  void skipElement() throws XMLStreamException, InputException {
    firstText("");
  }

  /** Reads the open element, and returns the first text in it or, given a name, in such a child. */
  String firstText(@Nullable String child) throws XMLStreamException, InputException {
    StringBuilder found = new StringBuilder();
    boolean inside = child == null;
    for (int open = 1; open > 0; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        open += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
        inside = xml.isStartElement() && found.isEmpty() && (child == null || name().equals(child));
      } else if (inside && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        found.append(found.isEmpty() ? xml.getText().stripLeading() : xml.getText());
      }
    }
    return found.toString().strip();
  }

  String name() {
    return xml.getLocalName();
  }

  @Nullable String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  String required(String name) throws InputException {
    String value = attribute(name);
    if (value == null) {
      throw error("<" + name() + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  /** Where the current tag begins. */
  long start() {
    return skippedBytes + xml.getLocationInfo().getStartingByteOffset();
  }

  /** The offset after the current tag. */
  long end() throws XMLStreamException {
    return skippedBytes + xml.getLocationInfo().getEndingByteOffset();
  }

  long line() {
    return skippedLines + xml.getLocationInfo().getCurrentLocation().getLineNumber();
  }

  InputException error(String cause) {
    return text.error(line(), cause);
  }
}
