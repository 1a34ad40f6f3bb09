package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Words;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Arcs as people type them: {@code a -> b}, {@code a->b->c} or {@code New York -> Hull: 2}. */
public final class ArrowCodec implements Codec {
  /** In a name without quotes, these are more likely a list of names or an attribute. */
  private static final String RESERVED = ",;|[{\"";

  /** Whether {@code a -> Step 2} ends with a name, as another line shows, and not with a weight. */
  private boolean numberedNames;

  private boolean begun;

  private record Arc(String from, String to, @Nullable String weight) {}

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = open(into);
    while (lines.nextData()) {
      addArcs(lines, into);
    }
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    Lines lines = open(again);
    while (again.arcCount() <= arc && lines.nextData()) {
      addArcs(lines, again);
    }
    return lines.number();
  }

  private Lines open(Collector into) {
    numberedNames =
        Words.dataLines(into.text).stream().anyMatch(line -> ArrowLine.of(line).hasNumberedName());
    return new Lines(into.text);
  }

  private List<Arc> addArcs(Lines lines, Collector into) throws InputException {
    ArrowLine line = ArrowLine.of(lines.line());
    if (lines.field(0).equals("//")) {
      return List.of();
    } else if (line.arrows().isEmpty()) {
      if (begun) {
        throw lines.error("expected 'from -> to' as on the other lines; begin a remark with #");
      }
      into.noteTitle(lines.line());
      return List.of();
    }
    begun = true;
    List<Arc> arcs = arcsOf(line, lines, into);
    for (Arc arc : arcs) {
      into.arc(into.names.intern(arc.from), into.names.intern(arc.to), arc.weight, lines.number());
    }
    return arcs;
  }

  private List<Arc> arcsOf(ArrowLine line, Lines lines, Collector into) throws InputException {
    if (!numberedNames && line.hasNumberedName()) {
      throw lines.error("a name ends with a number, as a weight does; put quotes round such names");
    }
    List<String> parts = new ArrayList<>(line.parts());
    String last = parts.get(line.arrows().size());
    String weight = null;
    int at = ArrowLine.numberAt(last);
    if (at > 0) {
      String name = last.substring(0, at).strip();
      boolean setOff = name.endsWith(":") || name.endsWith(",");
      if (setOff || !numberedNames || Words.isQuoted(name)) {
        weight = ArrowLine.withoutBrackets(last.substring(at));
        parts.set(
            line.arrows().size(), setOff ? name.substring(0, name.length() - 1).strip() : name);
        if (into.wantsWeights()) {
          into.note("a number that ends a line is its weight");
        }
      }
    }
    List<Arc> arcs = new ArrayList<>();
    for (int i = 0; i < line.arrows().size(); i++) {
      String arrow = line.arrows().get(i);
      boolean back = arrow.startsWith("<") || arrow.equals("\u2190");
      if ((back && arrow.endsWith(">")) || arrow.equals("--") || arrow.equals("\u2194")) {
        throw lines.error(
            InputException.quote(arrow) + " has no one direction; write each arc as 'from -> to'");
      }
      String left = name(parts.get(i), lines);
      String right = name(parts.get(i + 1), lines);
      arcs.add(back ? new Arc(right, left, weight) : new Arc(left, right, weight));
    }
    return arcs;
  }

  private static String name(String part, Lines lines) throws InputException {
    if (Words.isQuoted(part)) {
      return part.substring(1, part.length() - 1);
    } else if (part.isEmpty()) {
      throw lines.error("an arrow needs a name on each side");
    } else if (hasReserved(part)) {
      throw lines.error(
          "cannot tell whether "
              + InputException.quote(part)
              + " is one name; put quotes round it, or write 'from -> to: weight' for each arc");
    }
    return part;
  }

  private static boolean hasReserved(String name) {
    return name.chars().anyMatch(c -> RESERVED.indexOf(c) >= 0);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Lines lines = open(again);
    while (lines.next()) {
      int first = again.arcCount();
      List<Arc> arcs = lines.isData() ? addArcs(lines, again) : List.of();
      boolean uncut =
          IntStream.range(first, first + arcs.size())
              .allMatch(arc -> edit.fate(arc) == Edit.Fate.STAY);
      // Numbered names get quotes, since the line that shows them to be names may be cut.
      if (arcs.isEmpty() || (uncut && !numberedNames)) {
        out.append(lines.line()).append(lines.ending());
        continue;
      }
      String remark = ArrowLine.of(lines.line()).remark();
      for (int i = 0; i < arcs.size(); i++) {
        if (edit.fate(first + i) != Edit.Fate.DROP) {
          out.append(line(edit, first + i, arcs.get(i).weight))
              .append(remark.isEmpty() ? "" : " " + remark)
              .append(lines.ending());
          remark = "";
        }
      }
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    edit.loseIsolatedNames();
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append(line(edit, arc, edit.graph.isWeighted() ? edit.weight(arc) : null)).append('\n');
    }
  }

  private static String line(Edit edit, int arc, @Nullable String weight) throws InputException {
    return spell(edit, edit.tail(arc))
        + " -> "
        + spell(edit, edit.head(arc))
        + (weight == null ? "" : ": " + weight)
        + (edit.fate(arc) == Edit.Fate.FLAG ? " # cut" : "");
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.names.get(vertex);
    if (name.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    boolean plain =
        !name.isEmpty()
            && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
    return plain ? name : '"' + name + '"';
  }
}
