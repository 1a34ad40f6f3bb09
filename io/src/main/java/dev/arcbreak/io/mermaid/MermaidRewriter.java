package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Replaces the statements of one diagram that hold a cut arc by a line for each link. */
final class MermaidRewriter {
  private record Span(int start, int end) {}

  private static final Pattern STYLED_LINKS = Pattern.compile("linkStyle\\s++(\\d[\\d,]*+)");

  private final Edit edit;
  private final Patch patch;
  private final boolean isFlowchart;
  private final String newline;

  /** {@code linkStyle} names links by their places, so this has the new place of each old one. */
  private final List<String> newPlaces = new ArrayList<>();

  private final List<Span> linkStyles = new ArrayList<>();
  private final List<String> flagged = new ArrayList<>();
  private final Set<String> keptLinkIds = new HashSet<>();
  private int written;
  private String indent = "";

  MermaidRewriter(Edit edit, Patch patch, boolean isFlowchart, String newline) {
    this.edit = edit;
    this.patch = patch;
    this.isFlowchart = isFlowchart;
    this.newline = newline;
  }

  void statement(Statement statement, int firstArc) {
    String gap = patch.slice(patch.blanksBefore(statement.start()), statement.start());
    indent = gap.contains("\n") ? gap.substring(gap.lastIndexOf('\n') + 1) : indent;
    List<String> lines = new ArrayList<>();
    Set<Node> spelled = new HashSet<>();
    boolean changed = false;
    int arc = firstArc;
    for (int step = 0; step < statement.links().size(); step++) {
      Link link = statement.links().get(step);
      for (Node tail : statement.groups().get(step)) {
        for (Node head : statement.groups().get(step + 1)) {
          int arcs = link.arcsBetween(tail, head);
          int place = written;
          changed |= copy(tail, link, head, arc, lines, spelled);
          newPlaces.add(written > place ? Integer.toString(place) : "");
          arc += arcs;
        }
      }
    }
    for (List<Node> group : statement.groups()) {
      for (Node node : group) {
        changed |= edit.removes(node.vertex());
        if (node.needed() && !spelled.contains(node) && !edit.removes(node.vertex())) {
          lines.add(spell(node, spelled));
        }
      }
    }
    if (changed) {
      replace(statement.start(), statement.end(), String.join(newline + indent, lines));
    }
  }

  /** Adds the lines for one link between two nodes, and tells whether they differ from the file. */
  private boolean copy(
      Node tail, Link link, Node head, int first, List<String> lines, Set<Node> spelled) {
    int arcs = link.arcsBetween(tail, head);
    if (edit.removes(tail.vertex()) || edit.removes(head.vertex())) {
      return true;
    } else if (edit.allStay(first, arcs)) {
      lines.add(line(spell(tail, spelled), link, link.text(), spell(head, spelled), false));
      written++;
      return false;
    }
    String label = link.label().isEmpty() ? "" : "|\"" + link.label().replace("\"", "") + "\"|";
    String arrow = link.kind() == Statement.Kind.ARROW ? link.text() : link.arrow() + label;
    for (int arc = first; arc < first + arcs; arc++) {
      Edit.Fate fate = edit.fate(arc);
      if (fate != Edit.Fate.DROP) {
        boolean turned = (arc > first) != (fate == Edit.Fate.TURN);
        String from = spell(turned ? head : tail, spelled);
        String to = spell(turned ? tail : head, spelled);
        lines.add(line(from, link, arrow, to, fate == Edit.Fate.FLAG));
        written++;
      }
    }
    return !(edit.marks() && isFlowchart && arcs == 1);
  }

  private String line(String from, Link link, String arrow, String to, boolean isFlagged) {
    if (!isFlowchart) {
      String label = (link.label() + (isFlagged ? " (cut)" : "")).strip();
      return from + " --> " + to + (label.isEmpty() ? "" : " : " + label);
    }
    if (isFlagged) {
      flagged.add(Integer.toString(written));
    }
    boolean hasId = !link.id().isEmpty() && keptLinkIds.add(link.id());
    return from + " " + (hasId ? link.id() + "@" : "") + arrow + " " + to;
  }

  /** A node's shape and text are written once, and then its id is enough. */
  private String spell(Node node, Set<Node> spelled) {
    return patch.slice(node.start(), spelled.add(node) ? node.end() : node.idEnd());
  }

  /** A statement that would bring a removed vertex back. */
  void aboutVertex(int vertex, int start, int end) {
    if (vertex >= 0 && edit.removes(vertex)) {
      replace(start, end, "");
    }
  }

  /** A statement that would become a node if its link were gone. */
  void aboutLink(String id, int start, int end) {
    if (!keptLinkIds.contains(id)) {
      replace(start, end, "");
    }
  }

  void linkStyle(int start, int end) {
    linkStyles.add(new Span(start, end));
  }

  /** Takes an emptied line away, but nothing else that is on it. */
  private void replace(int start, int end, String text) {
    int after = end < patch.length() && patch.slice(end, end + 1).equals(";") ? end + 1 : end;
    boolean endsLine = after == patch.length() || patch.slice(after, after + 1).matches("[\r\n]");
    if (text.isEmpty() && endsLine) {
      patch.remove(start, after);
    } else {
      patch.replace(start, text.isEmpty() ? after : end, text);
    }
  }

  void finish(int end) {
    for (Span style : linkStyles) {
      String text = patch.slice(style.start, style.end);
      Matcher links = STYLED_LINKS.matcher(text);
      if (links.lookingAt()) {
        String places =
            Arrays.stream(links.group(1).split(",", -1))
                .map(this::newPlace)
                .filter(place -> !place.isEmpty())
                .collect(Collectors.joining(","));
        replace(
            style.start,
            style.end,
            places.isEmpty()
                ? ""
                : text.substring(0, links.start(1)) + places + text.substring(links.end()));
      }
    }
    if (!flagged.isEmpty()) {
      patch.insert(patch.blanksBefore(end), newline + indent + MermaidCodec.flag(flagged));
    }
  }

  private String newPlace(String old) {
    long place = Decimals.wholeNumber(old);
    return place >= 0 && place < newPlaces.size() ? newPlaces.get((int) place) : "";
  }
}
