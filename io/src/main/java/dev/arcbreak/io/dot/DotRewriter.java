package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.dot.DotStatement.End;
import dev.arcbreak.io.dot.DotStatement.Mention;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Replaces the edge statements that hold a cut arc, and leaves every other byte alone.
 *
 * @param comments where each comment so far begins and ends
 */
record DotRewriter(Patch patch, DotArcs arcs, NavigableMap<Long, Long> comments) {
  /** The attributes that belong to one end, with a place for "tail" or "head". */
  private static final List<String> SIDED =
      List.of("*port *label *clip *URL *href *target *tooltip l* same* arrow*".split(" "));

  void statement(DotStatement statement) throws InputException {
    Edit edit = patch.edit;
    String flag = statement.mentions.isEmpty() ? null : statement.ofEdge("cut");
    boolean wasFlagged =
        flag != null && !flag.equals("false") && edit.replacesFlags(flag.equals("true"));
    if (wasFlagged
        || statement.mentions.stream().anyMatch(mention -> edit.isCut(mention.arc()))
        || statement.ends.stream().anyMatch(this::isRemoved)) {
      replace(statement, wasFlagged ? " [color=black, cut=false]" : "");
    }
  }

  private boolean isRemoved(End end) {
    return end.inner == null && patch.edit.removes(end.vertex);
  }

  private void replace(DotStatement statement, String unflagged) {
    List<End> ends = statement.ends;
    Edit edit = patch.edit;
    long start = ends.get(0).start;
    long afterEnds = ends.get(ends.size() - 1).end;
    long end = statement.attributes.end;
    boolean hasSubgraph = ends.stream().anyMatch(one -> one.inner != null);
    List<String> parts = new ArrayList<>();
    if (ends.get(ends.size() - 1).step == 0) {
      ends.stream()
          .filter(node -> !isRemoved(node))
          .forEach(node -> parts.add(spell(node) + patch.slice(afterEnds, end)));
    }
    boolean keepsAttributes = !parts.isEmpty();
    for (Mention mention : statement.mentions) {
      int arc = mention.arc();
      // A strict graph has no room for a turned arc beside one that already goes that way.
      boolean merges = arcs.isStrict && edit.isTurned(arc) && edit.isParallel(arc);
      if (merges) {
        edit.loseMergedArcs();
      }
      if (edit.isWritten(arc) && !merges) {
        String flag = DotCodec.flag(edit, arc, statement.ofEdge("dir"));
        parts.add(spell(mention, statement, afterEnds) + (flag.isEmpty() ? unflagged : flag));
        keepsAttributes = true;
      } else if (!hasSubgraph) {
        Stream.of(mention.tail(), mention.head())
            .filter(node -> !isRemoved(node))
            .forEach(node -> parts.add(patch.slice(node.start, node.nameEnd)));
      }
    }
    for (int i = 0; i < ends.size(); i++) {
      End one = ends.get(i);
      long next = i + 1 < ends.size() ? ends.get(i + 1).start : one.end;
      saveComments(one.end, next, start);
      // The ends stay as statements of their own, since a subgraph may define much besides.
      if (hasSubgraph) {
        patch.replace(isRemoved(one) ? one.start : one.end, next, isRemoved(one) ? "{}; " : "; ");
      }
    }
    saveComments(afterEnds, keepsAttributes ? afterEnds : end, start);
    // A name must not run into the next statement.
    String gap = patch.slice(end, end + 1).matches("[\\s;}]") ? "" : " ";
    if (parts.isEmpty()) {
      patch.remove(hasSubgraph ? afterEnds : start, end);
    } else {
      patch.replace(hasSubgraph ? afterEnds : start, end, String.join("; ", parts) + gap);
    }
  }

  /** Moves the comments of a range to the front of their statement. */
  private void saveComments(long from, long to, long front) {
    for (Map.Entry<Long, Long> range : comments.subMap(from, to).entrySet()) {
      String comment = patch.slice(range.getKey(), range.getValue());
      patch.insert(front, comment + (comment.startsWith("/*") ? " " : "\n"));
    }
  }

  private String spell(End node) {
    return patch.slice(node.start, node.end);
  }

  /** What belongs to an end stays with its node, and under a flag so does the arrowhead. */
  private String spell(Mention mention, DotStatement statement, long afterEnds) {
    long end = statement.attributes.end;
    if (!patch.edit.isTurned(mention.arc())) {
      return spell(mention.tail()) + " -> " + spell(mention.head()) + patch.slice(afterEnds, end);
    }
    Patch draft = new Patch(patch);
    for (String sided : patch.edit.marks() ? SIDED : SIDED.subList(0, SIDED.size() - 1)) {
      String tail = sided.replace("*", "tail");
      String head = sided.replace("*", "head");
      statement.attributes.swap(draft, tail, head);
      draft.insert(end, movedDefault(statement, mention.head(), head, tail));
      draft.insert(end, movedDefault(statement, mention.tail(), tail, head));
    }
    if (statement.attributes.get("key") != null && !arcs.isStrict) {
      // Under its old key it would merge with an arc that already goes this way.
      statement.attributes.set(draft, "key", "\"reversed " + mention.arc() + '"');
    }
    return spell(mention.head()) + " -> " + spell(mention.tail()) + draft.result(afterEnds, end);
  }

  /**
   * The default that a node had as one end, as an attribute of the other, unless it has its own.
   */
  private static String movedDefault(DotStatement statement, End node, String from, String to) {
    boolean hasPort = from.endsWith("port") && node.end > node.nameEnd;
    String value = statement.scope.edgeDefault(from);
    return hasPort
            || statement.attributes.get(from) != null
            || Objects.equals(value, statement.scope.edgeDefault(to))
        ? ""
        : " [" + to + "=" + DotCodec.quoted(Objects.toString(value, "")) + "]";
  }
}
