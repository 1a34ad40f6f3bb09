package dev.arcbreak.io.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML text under our limits. It loads no DTD, and offsets count bytes. */
final class XmlReader extends FilterInputStream {
  private final Text text;
  private final XMLStreamReader2 xml;

  /** The XML declaration, which the parser is not shown: the text is UTF-8 by now. */
  private final String skipped;

  private long sinceLastToken;

  XmlReader(Text text) throws IOException {
    super(text);
    this.text = text;
    Matcher declaration = Pattern.compile("\\s*<\\?xml\\s[\\x00-=?-~]*>").matcher(text.head());
    skipped = declaration.lookingAt() ? declaration.group() : "";
    text.skipNBytes(skipped.length());
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      xml = (XMLStreamReader2) factory.createXMLStreamReader(this);
    } catch (XMLStreamException e) {
      throw text.error(1, "this is not XML; is it the right format?");
    }
  }

  /** Feeds the parser, which would gather a token past the limit until memory ran out. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    sinceLastToken += count;
    if (sinceLastToken > Cursor.MAX_TOKEN) {
      throw error("a tag or text may have at most 16 MiB; is a closing quote missing?");
    }
    return count;
  }

  private int next() throws InputException {
    sinceLastToken = 0;
    try {
      int event = xml.next();
      if (xml.getDepth() > Cursor.MAX_DEPTH) {
        throw error("elements may be nested at most " + Cursor.MAX_DEPTH + " deep");
      }
      return event;
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof InputException known ? known : malformed(e);
    }
  }

  private InputException malformed(XMLStreamException fault) {
    String reason = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    return error(
        reason.contains("entity") || reason.contains("ENTITY")
            ? "entities that a DTD defines are never loaded; write the text itself, and & as &amp;"
            : "the XML is malformed or cut short (%.100s); export it again".formatted(reason));
  }

  /** Moves to the open element's next child; false at the end of the element or the document. */
  boolean nextChild() throws InputException {
    int event = next();
    while (!xml.isStartElement() && !xml.isEndElement() && event != END_DOCUMENT) {
      event = next();
    }
    return xml.isStartElement();
  }

  void skipElement() throws InputException {
    firstText("");
  }

  /** Reads the open element, and returns the first text in it or, given a name, in such a child. */
  String firstText(@Nullable String child) throws InputException {
    StringBuilder found = new StringBuilder();
    boolean inside = child == null;
    for (int open = 1; open > 0; ) {
      int event = next();
      if (xml.isStartElement() || xml.isEndElement()) {
        open += xml.isStartElement() ? 1 : -1;
        inside = xml.isStartElement() && found.isEmpty() && (child == null || name().equals(child));
      } else if (inside && (xml.isCharacters() || event == CDATA)) {
        found.append(found.isEmpty() ? xml.getText().stripLeading() : xml.getText());
      }
    }
    return found.toString().strip();
  }

  String name() {
    return xml.getLocalName();
  }

  @Nullable String attribute(String name) {
    return xml.getAttributeValue("", name);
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
    return skipped.length() + xml.getLocationInfo().getStartingByteOffset();
  }

  long line() {
    long above = skipped.indexOf('\n') < 0 ? 0 : skipped.lines().count() - 1;
    return above + xml.getLocationInfo().getCurrentLocation().getLineNumber();
  }

  InputException error(String cause) {
    return text.error(line(), cause);
  }
}
