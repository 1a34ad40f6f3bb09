package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.mermaid.Diagram.Link;
import dev.arcbreak.io.mermaid.Diagram.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Replaces the statements of one diagram that hold a cut arc by a line for each link. */
final class MermaidRewriter {
  private static final Pattern COMMENT = Pattern.compile("(?<=[\\r\\n])[ \\t]*+(%%[^\\r\\n]*+)");
  private static final Map<String, String> ARROWS =
      Map.of("normal", "-->", "dotted", "-.->", "thick", "==>");

  final Edit edit;
  final Set<String> keptLinkIds = new HashSet<>();

  /** The current statement's nodes without which the diagram would change, links aside. */
  final List<Node> needed = new ArrayList<>();

  /** Whether the current statement gives way to its lines. */
  boolean changed;

  private final List<String> lines = new ArrayList<>();
  private Set<Node> spelled = new HashSet<>();

  private final Patch patch;
  private final MermaidScanner in;
  private final boolean isFlowchart;

  /** {@code linkStyle} names links by their places, so this has the new place of each old one. */
  private final Map<String, String> newPlaces = new HashMap<>();

  private final List<String> flagged = new ArrayList<>();
  private int written;

  /** What leads from one statement to the next: a line end, and any indentation or quotation. */
  private String newline = "\n";

  MermaidRewriter(Patch patch, MermaidScanner in, boolean isFlowchart) {
    this.patch = patch;
    this.in = in;
    this.isFlowchart = isFlowchart;
    edit = patch.edit;
  }

  /** Takes one link between two nodes, which made so many arcs from the first on. */
  void join(Node tail, Link link, Node head, int first, int arcs) {
    int place = written;
    if (edit.removes(tail.vertex()) || edit.removes(head.vertex())) {
      changed = true;
    } else if (edit.allStay(first, arcs)) {
      addLine(tail, link, link.text(), head, false);
    } else {
      String label = link.label().isEmpty() ? "" : "|\"" + link.label().replace("\"", "") + "\"|";
      String arrow = link.ways() == 1 ? link.text() : ARROWS.get(link.stroke()) + label;
      for (int arc = first; arc < first + arcs; arc++) {
        boolean turned = (arc > first) != edit.isTurned(arc);
        if (edit.isWritten(arc)) {
          addLine(turned ? head : tail, link, arrow, turned ? tail : head, edit.isFlagged(arc));
        }
      }
      changed |= !edit.marks() || edit.turns() || !isFlowchart || arcs > 1;
    }
    newPlaces.put(Integer.toString(newPlaces.size()), written > place ? "" + place : "");
  }

  private void addLine(Node from, Link link, String arrow, Node to, boolean isFlagged) {
    String id = !link.id().isEmpty() && keptLinkIds.add(link.id()) ? link.id() + "@" : "";
    String text = isFlowchart ? "" : (link.label() + (isFlagged ? " (cut)" : "")).strip();
    lines.add(
        spell(from) + " " + id + arrow + " " + spell(to) + (text.isEmpty() ? "" : " : " + text));
    if (isFlagged && isFlowchart) {
      flagged.add(Integer.toString(written));
    }
    written++;
  }

  /** A node's shape and text are written once, and then its id is enough. */
  private String spell(Node node) {
    return patch.slice(node.start(), spelled.add(node) ? node.end() : node.idEnd());
  }

  void linkStyle(String places, String style) {
    String kept =
        Arrays.stream(places.split(",", -1))
            .map(old -> newPlaces.getOrDefault(old, old))
            .filter(place -> !place.isEmpty())
            .collect(Collectors.joining(","));
    changed = !kept.equals(places);
    if (!kept.isEmpty()) {
      lines.add("linkStyle " + kept + " " + style);
    }
  }

  /** Ends the current statement. */
  void statement(int start, int end) {
    int lineStart = start;
    while (lineStart > 0 && " \t\r\n".indexOf(in.file.charAt(lineStart - 1)) >= 0) {
      lineStart--;
    }
    String gap = lines.isEmpty() && !changed ? "" : patch.slice(lineStart, start);
    newline = gap.contains("\n") ? gap.replaceFirst("(?s).*?(\\r?\\n[^\\n]*+)$", "$1") : newline;
    for (Node node : needed) {
      if (!spelled.contains(node) && !edit.removes(node.vertex())) {
        lines.add(spell(node));
      }
    }
    lines.addAll(
        0, COMMENT.matcher(in.text(start, end)).results().map(one -> one.group(1)).toList());
    if (changed && lines.isEmpty()) {
      patch.remove(start, end);
    } else if (changed) {
      patch.replace(start, end, String.join(newline, lines));
    }
    changed = false;
    needed.clear();
    lines.clear();
    spelled = new HashSet<>();
  }

  void finish() {
    if (!flagged.isEmpty()) {
      patch.insert(patch.blanksBefore(in.limit), newline + MermaidCodec.flag(flagged));
    }
  }
}
