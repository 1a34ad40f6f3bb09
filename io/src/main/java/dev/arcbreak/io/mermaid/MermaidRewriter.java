package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.mermaid.Statement.Join;
import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Replaces the statements of one diagram that hold a cut arc by a line for each link. */
final class MermaidRewriter {
  private static final Pattern STYLED_LINKS = Pattern.compile("linkStyle\\s++(\\d[\\d,]*+)");
  private static final Pattern COMMENT = Pattern.compile("(?<=[\\r\\n])[ \\t]*+(%%[^\\r\\n]*+)");
  private static final Map<String, String> ARROWS =
      Map.of("normal", "-->", "dotted", "-.->", "thick", "==>");

  final Edit edit;
  private final Patch patch;
  private final MermaidScanner in;
  private final boolean isFlowchart;

  /** {@code linkStyle} names links by their places, so this has the new place of each old one. */
  private final Map<String, String> newPlaces = new HashMap<>();

  private final List<Page.Block> linkStyles = new ArrayList<>();
  private final List<String> flagged = new ArrayList<>();
  private final Set<String> keptLinkIds = new HashSet<>();
  private int read;
  private int written;

  /** What leads from one statement to the next: a line end, and any indentation or quotation. */
  private String newline = "\n";

  MermaidRewriter(Patch patch, MermaidScanner in, boolean isFlowchart) {
    this.patch = patch;
    this.in = in;
    this.isFlowchart = isFlowchart;
    edit = patch.edit;
  }

  void statement(Statement statement, int firstArc) {
    String gap = patch.slice(blanksBefore(statement.start()), statement.start());
    newline = gap.contains("\n") ? gap.replaceFirst("(?s).*?(\\r?\\n[^\\n]*+)$", "$1") : newline;
    List<String> lines = new ArrayList<>();
    COMMENT
        .matcher(in.text(statement.start(), statement.end()))
        .results()
        .forEach(comment -> lines.add(comment.group(1)));
    Set<Node> spelled = new HashSet<>();
    boolean changed = false;
    int arc = firstArc;
    for (Join join : statement.joins()) {
      int place = written;
      changed |= copy(join, arc, lines, spelled);
      newPlaces.put(Integer.toString(read++), written > place ? Integer.toString(place) : "");
      arc += join.arcs();
    }
    for (Node node : statement.groups().stream().flatMap(List::stream).toList()) {
      changed |= edit.removes(node.vertex());
      if (node.needed() && !spelled.contains(node) && !edit.removes(node.vertex())) {
        lines.add(spell(node, spelled));
      }
    }
    if (changed) {
      replace(statement.start(), statement.end(), String.join(newline, lines));
    }
  }

  /** Adds the lines for one link between two nodes, and tells whether they differ from the file. */
  private boolean copy(Join join, int first, List<String> lines, Set<Node> spelled) {
    Link link = join.link();
    if (edit.removes(join.tail().vertex()) || edit.removes(join.head().vertex())) {
      return true;
    } else if (edit.allStay(first, join.arcs())) {
      lines.add(
          line(spell(join.tail(), spelled), link, link.text(), spell(join.head(), spelled), false));
      return false;
    }
    String label = link.label().isEmpty() ? "" : "|\"" + link.label().replace("\"", "") + "\"|";
    String arrow = link.ways() == 1 ? link.text() : ARROWS.get(link.stroke()) + label;
    for (int arc = first; arc < first + join.arcs(); arc++) {
      if (edit.isWritten(arc)) {
        boolean turned = (arc > first) != edit.isTurned(arc);
        String from = spell(turned ? join.head() : join.tail(), spelled);
        String to = spell(turned ? join.tail() : join.head(), spelled);
        lines.add(line(from, link, arrow, to, edit.isFlagged(arc)));
      }
    }
    return !(edit.marks() && !edit.turns() && isFlowchart && join.arcs() == 1);
  }

  private String line(String from, Link link, String arrow, String to, boolean isFlagged) {
    if (!isFlowchart) {
      String label = (link.label() + (isFlagged ? " (cut)" : "")).strip();
      return from + " --> " + to + (label.isEmpty() ? "" : " : " + label);
    } else if (isFlagged) {
      flagged.add(Integer.toString(written));
    }
    written++;
    boolean hasId = !link.id().isEmpty() && keptLinkIds.add(link.id());
    return from + " " + (hasId ? link.id() + "@" : "") + arrow + " " + to;
  }

  /** A node's shape and text are written once, and then its id is enough. */
  private String spell(Node node, Set<Node> spelled) {
    return patch.slice(node.start(), spelled.add(node) ? node.end() : node.idEnd());
  }

  /** A statement that would become a node if its link were gone. */
  void aboutLink(String id, int start, int end) {
    if (!keptLinkIds.contains(id)) {
      replace(start, end, "");
    }
  }

  void linkStyle(int start, int end) {
    linkStyles.add(new Page.Block(start, end));
  }

  /** Takes an emptied line away, but nothing else that is on it. */
  void replace(int start, int end, String text) {
    int after = text.isEmpty() && in.file.startsWith(";", end) ? end + 1 : end;
    boolean goes = text.isEmpty() && patch.slice(after, after + 1).matches("[\r\n]?");
    patch.replace(goes ? blanksBefore(start) : start, after, text);
  }

  private int blanksBefore(int offset) {
    int at = offset;
    while (at > 0 && in.file.charAt(at - 1) <= ' ') {
      at--;
    }
    return at;
  }

  void finish() {
    for (Page.Block style : linkStyles) {
      String text = patch.slice(style.start(), style.end());
      Matcher links = STYLED_LINKS.matcher(text);
      if (links.lookingAt()) {
        String places =
            Arrays.stream(links.group(1).split(",", -1))
                .map(old -> newPlaces.getOrDefault(old, ""))
                .filter(place -> !place.isEmpty())
                .collect(Collectors.joining(","));
        replace(
            style.start(),
            style.end(),
            places.isEmpty() ? "" : "linkStyle " + places + text.substring(links.end()));
      }
    }
    if (!flagged.isEmpty()) {
      patch.insert(blanksBefore(in.limit), newline + MermaidCodec.flag(flagged));
    }
  }
}
