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

  /** The weight of each arc of the present line, as it is spelt. */
  private final List<@Nullable String> weights = new ArrayList<>();

  /** What divides a list of names; 0 if there are none. */
  private char separator;

  /** Whether {@code a -> Step 2} ends with a name, as another line shows, and not with a weight. */
  private boolean numberedNames;

  @Override
  public void read(Collector into) throws IOException {
    ArrowStyle style = new ArrowStyle(Words.dataLines(into.text), into.reading.verbatim());
    numberedNames = endWithNumbers(style.tails());
    separator =
        into.reading.has("lists") || into.reading.verbatim()
            ? into.reading.lists()
            : style.separator();
    if (!style.markers.isEmpty() || !style.labels.isEmpty()) {
      into.note("markers before a line's first name and labels after its last are left out");
    }
    into.askForLastLook();
    Remarks remarks = new Remarks(into);
    for (Lines lines = new Lines(into.text); lines.next(); weights.clear()) {
      boolean stays = remarks.take(lines);
      if (lines.isData() && !lines.field(0).equals("//")) {
        addLine(lines, style, into);
      }
      if (edit != null && stays) {
        copyLine(lines, style, into.arcCount() - weights.size(), edit);
      }
    }
    remarks.finish(edit, copy);
  }

  private static boolean endWithNumbers(List<String> parts) {
    return parts.stream().anyMatch(part -> !ArrowStyle.beforeNumber(part).equals(part));
  }

  private void addLine(Lines lines, ArrowStyle style, Collector into) throws InputException {
    List<ArrowLine> statements = ArrowLine.statementsOf(lines.line());
    for (ArrowLine statement : statements) {
      ArrowLine bare = style.strip(statement);
      List<String> parts = new ArrayList<>(bare.parts());
      if (!numberedNames && endWithNumbers(parts.subList(0, parts.size() - 1))) {
        throw lines.error(
            "a name ends with a number, as a weight does; put quotes round such names");
      }
      String weight = takeWeight(parts, labelOf(statement, bare), into);
      for (int at = 0; at < bare.arrows().size(); at++) {
        addArrow(parts.get(at), bare.arrows().get(at), parts.get(at + 1), weight, lines, into);
      }
    }
    if (statements.isEmpty()) {
      String text = ArrowLine.of(lines.line()).last();
      if (into.arcCount() > 0 && !text.endsWith(":") && !Footers.isSentence(text)) {
        throw lines.error("expected 'from -> to' as on the other lines; begin a remark with #");
      }
      into.note("titles and footers are skipped");
    }
  }

  private static String labelOf(ArrowLine line, ArrowLine bare) {
    return line.last().substring(bare.last().length()).strip();
  }

  /** Takes the weight off a statement's last part, or finds it in a label such as [weight=2]. */
  private @Nullable String takeWeight(List<String> parts, String label, Collector into) {
    String last = parts.get(parts.size() - 1);
    String name = ArrowStyle.beforeNumber(last);
    boolean setOff = name.endsWith(":") || name.endsWith(",") || name.endsWith(" =");
    boolean listed = separator != 0 && !name.endsWith(":") && Decimals.isNumber(parts.get(0));
    if (!name.equals(last) && !listed && (setOff || !numberedNames || Words.isQuoted(name))) {
      parts.set(parts.size() - 1, setOff ? name.substring(0, name.length() - 1).strip() : name);
      into.note("a number that ends a line is its weight");
      return ArrowStyle.numberIn(last.substring(name.length()).strip());
    }
    String weight =
        label.isEmpty()
            ? label
            : label.replaceFirst(".*?\\bweight\\h*[=:]\\h*\"?([^\\s\",;\\])]+).*", "$1");
    return weight.equals(label) ? null : weight;
  }

  private void addArrow(
      String left, String arrow, String right, @Nullable String weight, Lines lines, Collector into)
      throws InputException {
    boolean back = arrow.startsWith("<") || arrow.equals("\u2190");
    if ((back && arrow.endsWith(">")) || arrow.equals("--") || arrow.equals("\u2194")) {
      throw into.error(
          lines.number(), "{} has no one direction; write each arc as 'from -> to'", arrow);
    }
    String inArrow = arrow.length() < 4 ? "" : arrow.replaceAll("^[-=>|\\[ ]+|[-=>|\\] ]+$", "");
    String own = Decimals.isNumber(inArrow) ? inArrow : weight;
    List<String> tails = names(back ? right : left, lines, into);
    List<String> heads = names(back ? left : right, lines, into);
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

  private List<String> names(String part, Lines lines, Collector into) throws InputException {
    if (into.reading.missing().contains(part)) {
      return List.of();
    } else if (separator != 0) {
      return HeadLists.withoutAnd(HeadLists.split(part, separator), separator);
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

  /** A cut may take away the lines that show how others read, so those are spelt out too. */
  private void copyLine(Lines lines, ArrowStyle style, int first, Edit edit) throws IOException {
    boolean plain = !numberedNames && separator == 0 && style.labels.isEmpty();
    if (weights.isEmpty() || (plain && edit.allStay(first, weights.size()))) {
      // Once the lists are spelt out, an arrow that leads nowhere would be a fault.
      boolean nowhere = separator != 0 && lines.isData() && ArrowLine.holdsArrow(lines.line());
      replace(lines, (nowhere ? "# " : "") + lines.line());
      return;
    }
    ArrowLine line = ArrowLine.of(lines.line());
    ArrowLine bare = style.strip(line);
    String marker = line.first().substring(0, line.first().length() - bare.first().length());
    String label = labelOf(line, bare);
    String remark = ((label.isEmpty() ? "" : " # " + label) + " " + line.remark()).stripTrailing();
    for (int i = 0; i < weights.size(); i++) {
      if (edit.isWritten(first + i)) {
        replace(lines, marker + line(edit, first + i, weights.get(i)) + remark);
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
