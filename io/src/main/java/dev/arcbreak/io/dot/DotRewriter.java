package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.dot.DotStatement.End;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/** Replaces the edge statements that hold a cut arc, and leaves every other byte alone. */
final class DotRewriter {
  private record Mention(int arc, End tail, End head) {}

  /** The attributes that belong to one end, with a place for "tail" or "head". */
  private static final List<String> SIDED =
      List.of("*port *label *clip *URL *href *target *tooltip l* same* arrow*".split(" "));

  private final Edit edit;
  private final Patch patch;
  private final DotArcs arcs;
  private final NavigableMap<Long, Long> comments;
  private final List<String> spelling = new ArrayList<>();
  private final List<Mention> mentions = new ArrayList<>();

  DotRewriter(Patch patch, DotArcs arcs, NavigableMap<Long, Long> comments) {
    this.patch = patch;
    this.arcs = arcs;
    this.comments = comments;
    edit = patch.edit;
  }

  void firstMention(long start, long end) {
    spelling.add(patch.slice(start, end));
  }

  /** One mention of an arc; those of a statement come just before the statement itself. */
  void arc(int arc, End tail, End head) {
    mentions.add(new Mention(arc, tail, head));
  }

  void statement(DotScope scope) throws InputException {
    DotStatement statement = scope.statement;
    String flag = mentions.isEmpty() ? null : scope.ofEdge("cut");
    boolean wasFlagged =
        flag != null && !flag.equals("false") && edit.replacesFlags(flag.equals("true"));
    if (wasFlagged
        || mentions.stream().anyMatch(mention -> edit.isCut(mention.arc))
        || statement.ends.stream().anyMatch(this::isRemoved)) {
      replace(scope, wasFlagged ? " [color=black, cut=false]" : "");
    }
    mentions.clear();
  }

  private boolean isRemoved(End end) {
    return end.subgraph() == null && edit.removes(end.vertex());
  }

  private void replace(DotScope scope, String unflagged) {
    DotStatement statement = scope.statement;
    List<End> ends = statement.ends;
    String attributes = patch.slice(statement.attributesStart, statement.end);
    boolean hasSubgraph = ends.stream().anyMatch(end -> end.subgraph() != null);
    List<String> parts = new ArrayList<>();
    boolean keepsAttributes = false;
    for (Mention mention : mentions) {
      // A strict graph has no room for a turned arc beside one that already goes that way.
      boolean merges =
          arcs.isStrict() && edit.isTurned(mention.arc) && edit.isParallel(mention.arc);
      if (merges) {
        edit.loseMergedArcs();
      }
      if (edit.isWritten(mention.arc) && !merges) {
        String flag = DotCodec.flag(edit, mention.arc, scope.ofEdge("dir"));
        parts.add(spell(mention, scope, attributes) + (flag.isEmpty() ? unflagged : flag));
        keepsAttributes = true;
      } else if (!hasSubgraph) {
        Stream.of(mention.tail, mention.head)
            .filter(end -> !isRemoved(end))
            .forEach(end -> parts.add(spelling.get(end.vertex())));
      }
    }
    if (statement.steps() == 0) {
      ends.stream()
          .filter(end -> !isRemoved(end))
          .forEach(end -> parts.add(spell(end) + attributes));
      keepsAttributes = !parts.isEmpty();
    }
    saveComments(ends, keepsAttributes ? statement.attributesStart : statement.end);
    if (!hasSubgraph) {
      replace(ends.get(0).start(), statement.end, String.join("; ", parts));
      return;
    }
    // The ends stay as statements of their own, since a subgraph may define much besides.
    for (int i = 0; i < ends.size(); i++) {
      if (i > 0) {
        patch.replace(ends.get(i - 1).end(), ends.get(i).start(), "; ");
      }
      if (isRemoved(ends.get(i))) {
        patch.replace(ends.get(i).start(), ends.get(i).end(), "{}");
      }
    }
    parts.add(0, "");
    patch.replace(statement.attributesStart, statement.end, String.join("; ", parts) + " ");
  }

  /** A semicolon cannot stand alone, and a name must not run into the next statement. */
  private void replace(long start, long end, String text) {
    if (!text.isEmpty()) {
      patch.replace(start, end, patch.slice(end, end + 1).matches("[\\s;}]") ? text : text + " ");
      return;
    }
    long next = end;
    while (patch.slice(next, next + 1).isBlank()) {
      next++;
    }
    long after = patch.slice(next, next + 1).equals(";") ? next + 1 : end;
    boolean endsLine = patch.slice(after, after + 1).matches("[\\r\\n]");
    patch.replace(endsLine ? patch.blanksBefore(start) : start, after, endsLine ? "" : " ");
  }

  /** Moves the comments that stand between the ends, or after them up to a limit, to the front. */
  private void saveComments(List<End> ends, long limit) {
    for (int i = 0; i < ends.size(); i++) {
      long gapEnd = i + 1 < ends.size() ? ends.get(i + 1).start() : limit;
      for (Map.Entry<Long, Long> range : comments.subMap(ends.get(i).end(), gapEnd).entrySet()) {
        String comment = patch.slice(range.getKey(), range.getValue());
        patch.insert(ends.get(0).start(), comment + (comment.startsWith("/*") ? " " : "\n"));
      }
    }
  }

  private String spell(End end) {
    return end.subgraph() == null
        ? patch.slice(end.start(), end.end())
        : spelling.get(end.vertex());
  }

  private String spell(Mention mention, DotScope scope, String attributes) {
    return edit.isTurned(mention.arc)
        ? spell(mention.head) + " -> " + spell(mention.tail) + turnedAttributes(mention, scope)
        : spell(mention.tail) + " -> " + spell(mention.head) + attributes;
  }

  /** What belongs to an end stays with its node, and under a flag so does the arrowhead. */
  private String turnedAttributes(Mention mention, DotScope scope) {
    DotStatement statement = scope.statement;
    Patch draft = patch.draft();
    for (String sided : edit.marks() ? SIDED : SIDED.subList(0, SIDED.size() - 1)) {
      String tail = sided.replace("*", "tail");
      String head = sided.replace("*", "head");
      for (DotStatement.Name name : statement.names) {
        if (name.text().equals(tail) || name.text().equals(head)) {
          draft.replace(name.start(), name.end(), name.text().equals(tail) ? head : tail);
        }
      }
      if (scope.edgeDefault(tail) != null || scope.edgeDefault(head) != null) {
        String ofTail = tail + "=" + valueAt(mention.head, head, scope);
        String ofHead = head + "=" + valueAt(mention.tail, tail, scope);
        draft.insert(statement.end, " [" + ofTail + ", " + ofHead + "]");
      }
    }
    if (statement.values.containsKey("key") && !arcs.isStrict()) {
      // Under its old key it would merge with an arc that already goes this way.
      draft.insert(statement.end, " [key=\"reversed " + mention.arc + "\"]");
    }
    return draft.result(statement.attributesStart, statement.end);
  }

  /** A port that is written at the node overrides a default, but not the statement's attribute. */
  private static String valueAt(End end, String attribute, DotScope scope) {
    boolean isOwn = attribute.endsWith("port") && !scope.statement.values.containsKey(attribute);
    String value = isOwn && end.port() != null ? end.port() : scope.ofEdge(attribute);
    return DotCodec.quoted(Objects.requireNonNullElse(value, ""));
  }
}
