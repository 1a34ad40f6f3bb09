package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes XML, and changes the text of an element without touching what it does not name. */
public final class XmlTags {
  private static final Pattern TAG_NAME = Pattern.compile("<([^\\s/>:]+:)?[^\\s/>]+");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s+)([^\\s=/>]+)(\\s*=\\s*(?:\"[^\"]*\"|'[^']*'))");
  private static final Map<String, String> OPPOSITE =
      Map.of(
          "source",
          "target",
          "target",
          "source",
          "sourceport",
          "targetport",
          "targetport",
          "sourceport");

  private XmlTags() {}

  /** The element's namespace prefix with its colon, or nothing. */
  public static String prefixOf(String element) {
    Matcher name = TAG_NAME.matcher(element);
    return name.lookingAt() && name.group(1) != null ? name.group(1) : "";
  }

  /** An edge whose ends, with their ports, have changed places. */
  public static String turned(String element) {
    return retagged(element, OPPOSITE, "", null);
  }

  /** The element with a new value for an attribute, or for null without that attribute. */
  public static String with(String element, String attribute, @Nullable String value) {
    return retagged(
        element, Map.of(), attribute, value == null ? null : "=\"" + escaped(value) + "\"");
  }

  private static String retagged(
      String element, Map<String, String> renamed, String changed, @Nullable String assignment) {
    Matcher name = TAG_NAME.matcher(element);
    int at = name.lookingAt() ? name.end() : 0;
    StringBuilder text = new StringBuilder(element.substring(0, at));
    boolean missing = assignment != null;
    Matcher attribute = ATTRIBUTE.matcher(element);
    for (; attribute.region(at, element.length()).lookingAt(); at = attribute.end()) {
      String word = attribute.group(2);
      String value = word.equals(changed) ? assignment : attribute.group(3);
      missing &= !word.equals(changed);
      if (value != null) {
        text.append(attribute.group(1)).append(renamed.getOrDefault(word, word)).append(value);
      }
    }
    return text.append(missing ? " " + changed + assignment : "")
        .append(element, at, element.length())
        .toString();
  }

  /** The element with one more child at its end. */
  public static String adding(String element, String child) {
    Matcher name = TAG_NAME.matcher(element);
    if (element.endsWith("/>") && name.lookingAt()) {
      return element.substring(0, element.length() - 2)
          + ">"
          + child
          + "</"
          + name.group().substring(1)
          + ">";
    }
    int closing = element.lastIndexOf("</");
    return element.substring(0, closing) + child + element.substring(closing);
  }

  /** A vertex's name as the value of an attribute. */
  public static String id(Edit edit, int vertex) throws InputException {
    String name = edit.names.get(vertex);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xfffe) {
        throw edit.cannotHold("the name " + InputException.quote(name));
      }
    }
    return escaped(name);
  }

  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
