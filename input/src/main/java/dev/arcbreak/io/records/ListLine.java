package dev.arcbreak.io.records;

import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed line of a tail and the list of its heads, such as {@code a: b c}, {@code a [b c]}, {@code
 * a needs b, c} or, with weights, {@code a b:2 c:5}.
 *
 * @param list without a remark, and without the mark that ends or continues it
 */
record ListLine(String tail, Link link, String list) {
  /** What joins the tail to its list. */
  enum Link {
    /** A colon that ends a word. */
    COLON,
    /** A colon within a word, or a bracket, as some names have too. */
    TIGHT,
    VERB,
    /** Only a blank or an arrow. */
    NONE
  }

  record Head(String name, String weight) {}

  private static final Pattern LINE =
      Pattern.compile(
          "\\h*+(?:(?:[-*\u2022]|\\d{1,9}[.)]) (?=[^:]*+:(?! \\d+[.)] )))?"
              + "(?:(\"[^\"]*+\"|[^\\t{\"]+?)\\h*+:(?=\\h|$)"
              + "|([^\\s,;|:]++)(?::(?=[^:]*+$)|\\h++(?:= )?(?=\\[.*]$))"
              + "|(.+?) (?:depends on|requires|needs|imports|calls|uses) "
              + "|([^\\s,;:]+?(?: \\p{L}\\S*+)*?(?=\\h*-+>)|\\S++)(?:\\h*+-+>)?)(.*)");

  private static final Pattern HEAD =
      Pattern.compile(
          "[\\h,;{]*+([(\\[]*+)['\"]?([^\\s,;:=()\\[\\]{}'\"]++(?: \\p{L}[^\\s,;:=()\\[\\]{}'\"]*+){0,9}+)['\"]?"
              + "(\\h*+[,:=(\\[]\\h*+|\\h++)(-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)(?:[)\\]}]++|(?![^\\h,;]))");

  static ListLine of(String line) {
    Matcher parts = LINE.matcher(withoutRemark(line));
    if (!parts.matches()) {
      return new ListLine("", Link.NONE, "");
    }
    int group = 1;
    while (parts.group(group) == null) {
      group++;
    }
    return new ListLine(parts.group(group), Link.values()[group - 1], listIn(parts.group(5)));
  }

  private static String withoutRemark(String line) {
    int remark = line.indexOf(" # ");
    return (remark < 0 ? line : line.substring(0, remark)).stripTrailing();
  }

  static String listIn(String text) {
    String list = withoutRemark(text).strip();
    boolean closed = list.endsWith(";") || list.endsWith(",") || list.endsWith("\\");
    return closed ? list.substring(0, list.length() - 1).strip() : list;
  }

  /**
   * Returns the heads if each has a weight, and else null. algs4 repeats the tail, as in {@code
   * a->b 2}. Where the heads are numbers, a blank or a comma alone marks no weight.
   */
  @Nullable List<Head> weighted() {
    List<Head> heads = new ArrayList<>();
    Matcher head = HEAD.matcher(list);
    int at = 0;
    for (; head.region(at, list.length()).lookingAt(); at = head.end()) {
      String name = head.group(2);
      boolean comma =
          head.group(3).equals(",") && link == Link.NONE && !list.startsWith(",", head.end());
      if (Decimals.isNumber(name)
          && head.group(1).isEmpty()
          && head.group(3).matches("[\\h,]+")
          && !comma) {
        return null;
      }
      heads.add(
          new Head(
              name.startsWith(tail + "->") ? name.substring(tail.length() + 2) : name,
              head.group(4)));
    }
    return at == list.length() || list.equals("{}") || list.equals("[]") ? heads : null;
  }
}
