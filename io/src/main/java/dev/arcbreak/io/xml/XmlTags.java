package dev.arcbreak.io.xml;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes XML, and changes the text of an element without touching what it does not name. */
final class XmlTags {
  private static final Pattern TAG_NAME = Pattern.compile("<([^\\s/>:]+:)?[^\\s/>]+");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s+)([^\\s=/>]+)(\\s*=\\s*(?:\"[^\"]*\"|'[^']*'))");
  private static final List<String> ENDS = List.of("source", "target", "sourceport", "targetport");

  private XmlTags() {}

  /** The element's namespace prefix with its colon, or nothing. */
  static String prefixOf(String element) {
    Matcher name = TAG_NAME.matcher(element);
    return name.lookingAt() && name.group(1) != null ? name.group(1) : "";
  }

  /** An edge whose ends, with their ports, have changed places. */
  static String turned(String element) {
    return retagged(element, true, "", null);
  }

  /** The element with a new value for an attribute, or for null without that attribute. */
  static String with(String element, String attribute, @Nullable String value) {
    return retagged(
        element, false, attribute, value == null ? null : "=\"" + escaped(value) + "\"");
  }

  private static String retagged(
      String element, boolean turns, String changed, @Nullable String assignment) {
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
        int end = turns ? ENDS.indexOf(word) : -1;
        text.append(attribute.group(1)).append(end < 0 ? word : ENDS.get(end ^ 1)).append(value);
      }
    }
    return text.append(missing ? " " + changed + assignment : "")
        .append(element, at, element.length())
        .toString();
  }

  /** The element with one more child at its end. */
  static String adding(String element, String child) {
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

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
