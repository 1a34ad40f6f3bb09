package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Arcs as people type them: {@code a -> b}, {@code a->b->c} or {@code New York -> Hull: 2}. */
public final class ArrowCodec implements Codec {
  /** In a name without quotes, these are more likely a list of names or an attribute. */
  private static final String RESERVED = ",;|[{\"";

  private static final int MAX_ARCS_OF_AN_ARROW = 10_000_000;

  private ArrowStyle style = new ArrowStyle(List.of(), true);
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
    style = new ArrowStyle(Words.dataLines(into.text), into.options.verbatim());
    style.describe().forEach(into::note);
    into.askForLastLook();
    return new Lines(into.text);
  }

  private List<Arc> addArcs(Lines lines, Collector into) throws InputException {
    ArrowLine line = ArrowLine.of(lines.line(), !into.options.verbatim());
    if (lines.field(0).equals("//")) {
      return List.of();
    } else if (line.arrows().isEmpty()) {
      String text = line.parts().get(0);
      if (!begun) {
        into.noteTitle(lines.line());
      } else if (text.endsWith(":") || Footers.isSentence(text)) {
        into.note("headings and footers are skipped");
      } else {
        throw lines.error("expected 'from -> to' as on the other lines; begin a remark with #");
      }
      return List.of();
    }
    begun = true;
    List<Arc> arcs = new ArrayList<>();
    List<ArrowLine> statements = line.statements();
    if (statements.size() > 1) {
      into.note("a comma or semicolon between two arrows ends an arc");
    }
    for (ArrowLine statement : statements) {
      ArrowStyle.Bare bare = style.strip(statement);
      arcs.addAll(arcsOf(bare.line(), ArrowStyle.weightIn(bare.label()), lines, into));
    }
    arcs.removeIf(arc -> into.options.reading().missing().contains(arc.to));
    for (Arc arc : arcs) {
      into.arc(into.names.intern(arc.from), into.names.intern(arc.to), arc.weight, lines.number());
    }
    return arcs;
  }

  private List<Arc> arcsOf(ArrowLine line, String labelledWeight, Lines lines, Collector into)
      throws InputException {
    if (!style.numberedNames && line.hasNumberedName()) {
      throw lines.error("a name ends with a number, as a weight does; put quotes round such names");
    }
    List<String> parts = new ArrayList<>(line.parts());
    String last = parts.get(line.arrows().size());
    String weight = labelledWeight.isEmpty() ? null : labelledWeight;
    int at = ArrowLine.numberAt(last);
    if (at > 0) {
      String name = last.substring(0, at).strip();
      boolean setOff =
          name.endsWith(":")
              || name.endsWith(",")
              || (name.endsWith(" =") && !into.options.verbatim());
      boolean listed = style.hasLists() && !name.endsWith(":") && Decimals.isNumber(parts.get(0));
      if (!listed && (setOff || !style.numberedNames || Words.isQuoted(name))) {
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
      String inArrow = arrow.length() < 4 ? "" : arrow.replaceAll("^[-=>|\\[ ]+|[-=>|\\] ]+$", "");
      String own = Decimals.isNumber(inArrow) ? inArrow : weight;
      List<String> lefts = names(parts.get(i), lines);
      List<String> rights = names(parts.get(i + 1), lines);
      if (rights.isEmpty()) {
        lefts.forEach(into.names::intern);
      } else if ((long) lefts.size() * rights.size() > MAX_ARCS_OF_AN_ARROW) {
        throw lines.error("an arrow between lists may stand for at most 10,000,000 arcs");
      }
      for (String left : lefts) {
        for (String right : rights) {
          arcs.add(back ? new Arc(right, left, own) : new Arc(left, right, own));
        }
      }
    }
    return arcs;
  }

  private List<String> names(String part, Lines lines) throws InputException {
    return style.hasLists() ? style.split(part) : List.of(name(part, lines));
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
      if (arcs.isEmpty()
          && style.hasLists()
          && lines.isData()
          && ArrowLine.holdsArrow(lines.line())) {
        // Without the lists, an arrow that leads nowhere would be a fault.
        out.append("# ");
      }
      // Numbered names get quotes, and lists are spelt out, since the line that shows what they
      // are may be cut.
      if (arcs.isEmpty()
          || (uncut && !style.numberedNames && !style.hasLists() && !style.hasLabels())) {
        out.append(lines.line()).append(lines.ending());
        continue;
      }
      ArrowStyle.Bare bare = style.strip(ArrowLine.of(lines.line()));
      String remark = bare.line().remark();
      // As a remark, since the lines that show it to be a label may be cut.
      remark =
          bare.label().isEmpty() ? remark : ("# " + bare.label().strip() + " " + remark).strip();
      for (int i = 0; i < arcs.size(); i++) {
        if (edit.fate(first + i) != Edit.Fate.DROP) {
          out.append(bare.marker())
              .append(line(edit, first + i, arcs.get(i).weight))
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
