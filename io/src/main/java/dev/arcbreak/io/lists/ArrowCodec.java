package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.ArrowLine;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arcs as people type them: {@code a -> b}, {@code a->b->c} or {@code New York -> Hull: 2}. */
public final class ArrowCodec extends LineCodec {
  /** In a name without quotes, these are more likely a list of names or an attribute. */
  private static final String RESERVED = ",;|[{\"";

  private ArrowStyle style = new ArrowStyle(List.of(), true);
  private boolean begun;

  @Override
  public void read(Collector into) throws IOException {
    style = new ArrowStyle(Words.dataLines(into.text), into.reading.verbatim());
    style.describe(into);
    into.askForLastLook();
    Remarks remarks = new Remarks(into);
    for (Lines lines = new Lines(into.text); lines.next(); ) {
      int first = into.arcCount();
      boolean stays = remarks.take(lines);
      List<@Nullable String> weights = addArcs(lines, into);
      if (edit != null && stays) {
        copyLine(lines, first, weights, edit);
      }
    }
    remarks.finish(edit, copy);
  }

  /** Adds a line's arcs, and returns the weight of each as it is spelt. */
  private List<@Nullable String> addArcs(Lines lines, Collector into) throws InputException {
    List<@Nullable String> weights = new ArrayList<>();
    if (!lines.isData() || lines.field(0).equals("//")) {
      return weights;
    }
    ArrowLine line = ArrowLine.of(lines.line(), !into.reading.verbatim());
    if (!line.arrows().isEmpty()) {
      begun = true;
      for (ArrowLine statement : line.statements()) {
        addArcs(style.strip(statement), weights, lines, into);
      }
    } else if (!begun || line.last().endsWith(":") || Footers.isSentence(line.last())) {
      into.note("titles and footers are skipped");
    } else {
      throw lines.error("expected 'from -> to' as on the other lines; begin a remark with #");
    }
    return weights;
  }

  private void addArcs(
      ArrowStyle.Bare bare, List<@Nullable String> weights, Lines lines, Collector into)
      throws InputException {
    ArrowLine line = bare.line();
    if (!style.numberedNames && line.hasNumberedName()) {
      throw lines.error("a name ends with a number, as a weight does; put quotes round such names");
    }
    List<String> parts = new ArrayList<>(line.parts());
    String weight = bare.label().isEmpty() ? null : bare.weight();
    int at = ArrowLine.numberAt(line.last());
    String name = line.last().substring(0, Math.max(0, at)).strip();
    boolean setOff = name.endsWith(":") || name.endsWith(",") || name.endsWith(" =");
    boolean listed = style.separator != 0 && !name.endsWith(":") && Decimals.isNumber(parts.get(0));
    if (at > 0 && !listed && (setOff || !style.numberedNames || Words.isQuoted(name))) {
      weight = ArrowLine.withoutBrackets(line.last().substring(at));
      parts.set(line.arrows().size(), setOff ? name.substring(0, name.length() - 1).strip() : name);
      into.note("a number that ends a line is its weight");
    }
    for (int i = 0; i < line.arrows().size(); i++) {
      String arrow = line.arrows().get(i);
      boolean back = arrow.startsWith("<") || arrow.equals("\u2190");
      if ((back && arrow.endsWith(">")) || arrow.equals("--") || arrow.equals("\u2194")) {
        throw lines.error(
            InputException.quote(arrow) + " has no one direction; write each arc as 'from -> to'");
      }
      String inArrow = arrow.length() < 4 ? "" : arrow.replaceAll("^[-=>|\\[ ]+|[-=>|\\] ]+$", "");
      String own = Decimals.isNumber(inArrow) ? inArrow : weight;
      List<String> tails = names(parts.get(back ? i + 1 : i), lines, into);
      List<String> heads = names(parts.get(back ? i : i + 1), lines, into);
      if ((long) tails.size() * heads.size() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw lines.error("an arrow between lists may stand for at most 10,000,000 arcs");
      }
      for (String tail : tails) {
        int from = into.names.intern(tail);
        for (String head : heads) {
          into.describeRow(lines.number(), column -> "");
          into.arc(from, into.names.intern(head), own, lines.number());
          weights.add(own);
        }
      }
    }
  }

  private List<String> names(String part, Lines lines, Collector into) throws InputException {
    if (into.reading.missing().contains(part)) {
      return List.of();
    } else if (style.separator != 0) {
      return HeadLists.withoutAnd(HeadLists.split(part, style.separator), style.separator);
    } else if (Words.isQuoted(part)) {
      return List.of(part.substring(1, part.length() - 1));
    } else if (part.isEmpty()) {
      throw lines.error("an arrow needs a name on each side");
    } else if (!into.reading.verbatim() && part.chars().anyMatch(c -> RESERVED.indexOf(c) >= 0)) {
      throw into.error(
          lines.number(),
          "cannot tell whether {} is one name; put quotes round it, or write 'from -> to: weight' for each arc",
          part);
    }
    return List.of(part);
  }

  private void copyLine(Lines lines, int first, List<@Nullable String> weights, Edit edit)
      throws IOException {
    if (weights.isEmpty() || (style.isPlain() && edit.allStay(first, weights.size()))) {
      // Once the lists are spelt out, an arrow that leads nowhere would be a fault.
      boolean nowhere =
          style.separator != 0 && lines.isData() && ArrowLine.holdsArrow(lines.line());
      replace(lines, (nowhere ? "# " : "") + lines.line());
      return;
    }
    ArrowStyle.Bare bare = style.strip(ArrowLine.of(lines.line()));
    String label = bare.label().isEmpty() ? "" : "# " + bare.label().strip() + " ";
    String remark = (" " + (label + bare.line().remark()).strip()).stripTrailing();
    for (int i = 0; i < weights.size(); i++) {
      if (edit.isWritten(first + i)) {
        replace(lines, bare.marker() + line(edit, first + i, weights.get(i)) + remark);
        remark = "";
      }
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {

    for (int arc : edit.written()) {
      out.append(line(edit, arc, edit.graph.isWeighted() ? edit.weight(arc) : null)).append('\n');
    }
    Remarks.writeLone(edit, out);
  }

  private static String line(Edit edit, int arc, @Nullable String weight) throws InputException {
    return spell(edit, edit.tail(arc))
        + " -> "
        + spell(edit, edit.head(arc))
        + (weight == null ? "" : ": " + weight)
        + (edit.isFlagged(arc) ? " # cut" : "");
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.name(vertex, text -> text.chars().anyMatch(c -> "\"\r\n".indexOf(c) >= 0));
    boolean plain =
        !name.isEmpty()
            && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
    return plain ? name : '"' + name + '"';
  }
}
