package dev.arcbreak.io.graphml;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces the edge elements that hold a cut arc, and leaves every other byte alone. */
final class GraphMlRewriter implements GraphMlParser.Listener {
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

  private final Edit edit;
  private final Patch patch;
  private String key = "cut";
  private boolean markedBefore;

  GraphMlRewriter(Edit edit, Patch patch) {
    this.edit = edit;
    this.patch = patch;
  }

  @Override
  public void graph(long start, Set<String> keys, @Nullable String cutKey) {
    markedBefore = cutKey != null;
    key = cutKey == null ? key : cutKey;
    if (edit.marks() && cutKey == null) {
      while (keys.contains(key)) {
        key += "_";
      }
      String prefix = prefixOf(patch.slice(start, patch.indexOf('>', start)));
      patch.insert(
          start, GraphMlCodec.cutKey(prefix, key) + patch.slice(patch.blanksBefore(start), start));
    }
  }

  private static String prefixOf(String element) {
    Matcher name = TAG_NAME.matcher(element);
    return name.lookingAt() && name.group(1) != null ? name.group(1) : "";
  }

  @Override
  public void edge(int firstArc, int arcs, boolean directed, long start, long end) {
    boolean unchanged =
        edit.fate(firstArc) == Edit.Fate.STAY && edit.fate(firstArc + arcs - 1) == Edit.Fate.STAY;
    if (unchanged && !(markedBefore && edit.marks())) {
      return;
    }
    List<String> copies = new ArrayList<>();
    for (int arc = firstArc; arc < firstArc + arcs; arc++) {
      if (edit.fate(arc) != Edit.Fate.DROP) {
        boolean turned = (arc > firstArc) != (edit.fate(arc) == Edit.Fate.TURN);
        String copy = retagged(patch.slice(start, end), turned, !directed, !copies.isEmpty());
        copies.add(edit.marks() ? flagged(copy, edit.fate(arc) == Edit.Fate.FLAG) : copy);
      }
    }
    if (copies.isEmpty()) {
      patch.remove(start, end);
    } else {
      patch.replace(start, end, String.join(patch.slice(patch.blanksBefore(start), start), copies));
    }
  }

  /** The second copy of an undirected edge goes without the id, which must be unique. */
  private static String retagged(
      String element, boolean turned, boolean wasUndirected, boolean isSecond) {
    Matcher name = TAG_NAME.matcher(element);
    int at = name.lookingAt() ? name.end() : 0;
    StringBuilder text = new StringBuilder(element.substring(0, at));
    Matcher attribute = ATTRIBUTE.matcher(element);
    for (; attribute.region(at, element.length()).lookingAt(); at = attribute.end()) {
      String word = attribute.group(2);
      if (!(wasUndirected && word.equals("directed")) && !(isSecond && word.equals("id"))) {
        text.append(attribute.group(1))
            .append(turned ? OPPOSITE.getOrDefault(word, word) : word)
            .append(attribute.group(3));
      }
    }
    return text.append(wasUndirected ? " directed=\"true\"" : "")
        .append(element, at, element.length())
        .toString();
  }

  private String flagged(String element, boolean cut) {
    String prefix = prefixOf(element);
    String bare =
        !markedBefore
            ? element
            : element.replaceAll(
                "<"
                    + Pattern.quote(prefix)
                    + "data\\s+key=[\"']"
                    + Pattern.quote(key)
                    + "[\"']\\s*>[^<]*</[^>]*>",
                "");
    if (!cut) {
      return bare;
    }
    String data = GraphMlCodec.data(prefix, key, "true");
    if (bare.endsWith("/>")) {
      return bare.substring(0, bare.length() - 2) + ">" + data + "</" + prefix + "edge>";
    }
    int closing = bare.lastIndexOf("</");
    return bare.substring(0, closing) + data + bare.substring(closing);
  }
}
