package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Arrow;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Arcs as people type them: {@code a -> b}, {@code a->b->c} or {@code New York -> Hull: 2}. */
public final class ArrowCodec extends LineCodec {
  /** In a name without quotes, these are more likely a list of names or an attribute. */
  private static final String RESERVED = ",;|[{\"";

  private static final Pattern WEIGHT =
      Pattern.compile("\\bweight\\h*[=:]\\h*\"?([^\\s\",;\\])}]+)");

  /** The weight of each arc of the present line, as it is spelt. */
  private final List<@Nullable String> weights = new ArrayList<>();

  @Override
  public void read(Collector into) throws IOException {
    ArrowStyle style = new ArrowStyle(into);
    if (!style.markers.isEmpty() || !style.labels.isEmpty()) {
      into.note("markers before a line's first name and labels after its last are left out");
    }
    into.needsLastLook = true;
    Remarks remarks = new Remarks(into);
    for (Lines lines = new Lines(into.text); lines.next(); weights.clear()) {
      boolean stays = remarks.take(lines);
      String line = lines.isData() && !lines.field(0).equals("//") ? lines.line() : "";
      List<Arrow> arrows = Arrow.in(line);
      for (Arrow arrow : arrows) {
        add(arrow, style, lines, into);
      }
      if (arrows.isEmpty() && !line.isEmpty()) {
        String text = Words.withoutRemark(line).strip();
        if (into.arcCount() > 0 && !text.endsWith(":") && !Footers.isSentence(text)) {
          throw lines.error("expected 'from -> to' as on the other lines; begin a remark with #");
        }
        into.note("titles and footers are skipped");
      }
      if (edit != null && stays) {
        copyLine(lines, arrows, style, into.arcCount() - weights.size(), edit);
      }
    }
    remarks.finish(edit, copy);
  }

  private void add(Arrow arrow, ArrowStyle style, Lines lines, Collector into)
      throws InputException {
    String sign = arrow.sign();
    String left = ArrowStyle.without(style.markers, arrow.left());
    boolean back = sign.startsWith("<") || sign.equals("\u2190");
    if ((back && sign.endsWith(">")) || sign.equals("--") || sign.equals("\u2194")) {
      throw lines.error("'" + sign + "' has no one direction; write each arc as 'from -> to'");
    } else if (!style.numberedNames && !ArrowStyle.beforeNumber(left).equals(left)) {
      throw lines.error("a name ends with a number, as a weight does; put quotes round such names");
    }
    String last = ArrowStyle.without(style.labels, arrow.last());
    Matcher inLabel = WEIGHT.matcher(arrow.last().substring(last.length()));
    String weight = inLabel.find() ? inLabel.group(1) : null;
    String name = ArrowStyle.beforeNumber(last);
    boolean setOff = name.endsWith(":") || name.endsWith(",") || name.endsWith(" =");
    boolean listed = style.separator != 0 && !name.endsWith(":") && Decimals.isNumber(left);
    if (!name.equals(last) && !listed && (setOff || !style.numberedNames || Words.isQuoted(name))) {
      weight = ArrowStyle.numberIn(last.substring(name.length()));
      last = setOff ? name.substring(0, name.length() - 1).strip() : name;
      into.note("a number that ends a line is its weight");
    }
    String inSign = sign.length() < 4 ? "" : sign.replaceAll("^[-=>|\\[ ]+|[-=>|\\] ]+$", "");
    weight = Decimals.isNumber(inSign) ? inSign : weight;
    String right = arrow.right().equals(arrow.last()) ? last : arrow.right();
    List<String> tails = names(back ? right : left, style.separator, lines, into);
    List<String> heads = names(back ? left : right, style.separator, lines, into);
    if ((long) tails.size() * heads.size() > Cursor.MAX_ARCS_OF_AN_EDGE) {
      throw lines.error("an arrow between lists may stand for at most 10,000,000 arcs");
    }
    for (String tail : tails) {
      int from = into.names.intern(tail);
      for (String head : heads) {
        into.describeRow(lines.number(), column -> "");
        into.arc(from, into.names.intern(head), weight, lines.number());
        weights.add(weight);
      }
    }
  }

  private static List<String> names(String part, char separator, Lines lines, Collector into)
      throws InputException {
    if (into.reading.missing().contains(part)) {
      return List.of();
    } else if (separator != 0
        && (HeadLists.isBracketed(part) || !(part.startsWith("[") || part.startsWith("{")))) {
      return HeadLists.split(part, separator);
    } else if (Words.isQuoted(part)) {
      return List.of(part.substring(1, part.length() - 1));
    } else if (part.isEmpty()) {
      throw lines.error("an arrow needs a name on each side");
    } else if (!into.reading.verbatim() && part.chars().anyMatch(c -> RESERVED.indexOf(c) >= 0)) {
      String advice = "put quotes round it, or write 'from -> to: weight' for each arc";
      throw lines.error("cannot tell whether {} is one name; " + advice, part);
    }
    return List.of(part);
  }

  /** A cut may take away the lines that show how others read, so those are spelt out too. */
  private void copyLine(Lines lines, List<Arrow> arrows, ArrowStyle style, int first, Edit edit)
      throws IOException {
    boolean plain = !style.numberedNames && style.separator == 0 && style.labels.isEmpty();
    if (weights.isEmpty() || (plain && edit.allStay(first, weights.size()))) {
      // Once the lists are spelt out, an arrow that leads nowhere would be a fault.
      replace(lines, (style.separator != 0 && !arrows.isEmpty() ? "# " : "") + lines.line());
      return;
    }
    String left = arrows.get(0).left();
    String last = arrows.get(arrows.size() - 1).last();
    String marker = left.substring(0, left.lastIndexOf(ArrowStyle.without(style.markers, left)));
    String label = last.substring(ArrowStyle.without(style.labels, last).length()).strip();
    String remark = lines.line().substring(Words.withoutRemark(lines.line()).length());
    remark = label.isEmpty() ? remark : " # " + label + remark;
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
    String ends = spell(edit, edit.tail(arc)) + " -> " + spell(edit, edit.head(arc));
    return ends + (weight == null ? "" : ": " + weight) + (edit.isFlagged(arc) ? " # cut" : "");
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.name(vertex, text -> text.chars().anyMatch(c -> "\"\r\n".indexOf(c) >= 0));
    IntPredicate plain = c -> Character.isLetterOrDigit(c) || c == '_' || c == '.';
    return !name.isEmpty() && name.chars().allMatch(plain) ? name : '"' + name + '"';
  }
}
