package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.dot.DotStatement.End;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replaces the edge statements that hold a cut arc, and leaves every other byte alone. */
final class DotRewriter implements DotParser.Listener {
  private record Mention(int arc, End tail, End head) {}

  private final Edit edit;
  private final Patch patch;
  private final DotArcs arcs;
  private final String[] spelling;
  private final List<Mention> mentions = new ArrayList<>();
  private long @Nullable [] stayingPairs;

  DotRewriter(Edit edit, Patch patch, DotArcs arcs) {
    this.edit = edit;
    this.patch = patch;
    this.arcs = arcs;
    spelling = new String[edit.graph.vertexCount()];
  }

  @Override
  public void node(int vertex, long start, long end) {
    if (vertex < spelling.length && spelling[vertex] == null) {
      spelling[vertex] = patch.slice(start, end);
    }
  }

  @Override
  public void arc(int arc, End tail, End head) {
    mentions.add(new Mention(arc, tail, head));
  }

  @Override
  public void statement(DotStatement statement, DotScope scope) throws InputException {
    boolean changed = wasFlagged(statement, scope);
    for (Mention mention : mentions) {
      changed |= edit.fate(mention.arc) != Edit.Fate.STAY;
    }
    for (int i = 0; i < statement.count(); i++) {
      changed |= isRemoved(statement.get(i));
    }
    if (changed && statement.hasArcs()) {
      replace(statement, scope);
    } else if (changed) {
      removeNodes(statement);
    }
    mentions.clear();
  }

  /** Tells whether an earlier run marked these arcs, which this one must take back or repeat. */
  private boolean wasFlagged(DotStatement statement, DotScope scope) throws InputException {
    String flag = statement.get("cut") == null ? scope.edges.get("cut") : statement.get("cut");
    if (!edit.marks() || flag == null || mentions.isEmpty() || flag.equals("false")) {
      return false;
    } else if (!flag.equals("true")) {
      throw edit.ownsCut();
    }
    edit.replaceFlags();
    return true;
  }

  private boolean isRemoved(End end) {
    return end.subgraph == null && edit.removes(end.vertex);
  }

  private void removeNodes(DotStatement statement) {
    List<String> left = new ArrayList<>();
    for (int i = 0; i < statement.count(); i++) {
      if (!isRemoved(statement.get(i))) {
        left.add(patch.slice(statement.get(i).start, statement.get(i).end));
      }
    }
    String attributes = patch.slice(statement.attributesStart, statement.end);
    replaceWhole(statement, left.isEmpty() ? "" : String.join(", ", left) + attributes);
  }

  /** A semicolon cannot stand alone, so it goes with the statement. */
  private void replaceWhole(DotStatement statement, String text) {
    long start = statement.get(0).start;
    if (!text.isEmpty()) {
      patch.replace(start, statement.end, text + separator(statement));
      return;
    }
    long next = statement.end;
    while (patch.slice(next, next + 1).isBlank()) {
      next++;
    }
    long end = patch.slice(next, next + 1).equals(";") ? next + 1 : statement.end;
    boolean endsLine = patch.slice(end, end + 1).matches("[\\r\\n]");
    patch.replace(endsLine ? patch.blanksBefore(start) : start, end, endsLine ? "" : " ");
  }

  private void replace(DotStatement statement, DotScope scope) throws InputException {
    String unflagged = wasFlagged(statement, scope) ? " [color=black, cut=false]" : "";
    boolean plain = statement.get(statement.count() - 1).step == statement.count() - 1;
    for (int i = 0; i < statement.count(); i++) {
      plain &= statement.get(i).subgraph == null;
    }
    List<String> parts = new ArrayList<>();
    for (Mention mention : mentions) {
      String tail = spell(mention.tail, edit.graph.from(mention.arc));
      String head = spell(mention.head, edit.graph.to(mention.arc));
      String attributes = patch.slice(statement.attributesStart, statement.end);
      switch (fate(mention.arc)) {
        case STAY -> parts.add(tail + " -> " + head + attributes + unflagged);
        case FLAG -> parts.add(tail + " -> " + head + attributes + " " + DotCodec.CUT);
        case TURN -> parts.add(head + " -> " + tail + turnedAttributes(statement, scope, mention));
        case DROP -> {
          for (End end : List.of(mention.tail, mention.head)) {
            if (plain && !isRemoved(end)) {
              parts.add(spelling[end.vertex]);
            }
          }
        }
      }
    }
    if (plain) {
      replaceWhole(statement, String.join("; ", parts));
      return;
    }
    // The ends stay as statements of their own, since a subgraph may define much besides.
    for (int i = 0; i < statement.count(); i++) {
      End end = statement.get(i);
      if (i > 0) {
        patch.replace(statement.get(i - 1).end, end.start, "; ");
      }
      if (isRemoved(end)) {
        patch.replace(end.start, end.end, "{}");
      }
    }
    patch.replace(
        statement.attributesStart,
        statement.end,
        (parts.isEmpty() ? "" : "; " + String.join("; ", parts)) + separator(statement));
  }

  /** Keeps a name that now comes last from running into a statement that follows without a gap. */
  private String separator(DotStatement statement) {
    String next = patch.slice(statement.end, statement.end + 1);
    return next.isBlank() || next.equals(";") || next.equals("}") ? "" : " ";
  }

  private String spell(End end, int vertex) {
    return end.subgraph == null ? patch.slice(end.start, end.end) : spelling[vertex];
  }

  /** A strict graph has no room for a turned arc beside one that already goes that way. */
  private Edit.Fate fate(int arc) {
    if (edit.fate(arc) != Edit.Fate.TURN || !arcs.isStrict()) {
      return edit.fate(arc);
    }
    if (stayingPairs == null) {
      stayingPairs =
          IntStream.range(0, edit.graph.arcCount())
              .filter(other -> edit.fate(other) == Edit.Fate.STAY)
              .mapToLong(edit::pair)
              .sorted()
              .toArray();
    }
    return Arrays.binarySearch(stayingPairs, edit.pair(arc)) >= 0 ? Edit.Fate.DROP : Edit.Fate.TURN;
  }

  /** Ports stay with their nodes, so the attributes that name them change places. */
  private String turnedAttributes(DotStatement statement, DotScope scope, Mention mention) {
    StringBuilder text = new StringBuilder();
    long copied = statement.attributesStart;
    for (DotStatement.Name name : statement.portAttributes) {
      text.append(patch.slice(copied, name.start()))
          .append(name.text().equals("tailport") ? "headport" : "tailport");
      copied = name.end();
    }
    text.append(patch.slice(copied, statement.end));
    if (scope.edges.get("tailport") != null || scope.edges.get("headport") != null) {
      text.append(" [tailport=")
          .append(
              firstPort(statement.get("headport"), mention.head.port, scope.edges.get("headport")))
          .append(", headport=")
          .append(
              firstPort(statement.get("tailport"), mention.tail.port, scope.edges.get("tailport")))
          .append(']');
    }
    if (statement.get("key") != null && !arcs.isStrict()) {
      // Under its old key it would merge with an arc that already goes this way.
      text.append(" [key=\"reversed ").append(mention.arc).append("\"]");
    }
    return text.toString();
  }

  private static String firstPort(
      @Nullable String attribute, @Nullable String written, @Nullable String inherited) {
    String port =
        attribute != null
            ? attribute
            : written != null ? written : inherited != null ? inherited : "";
    return '"' + port.replace("\"", "\\\"") + '"';
  }
}
