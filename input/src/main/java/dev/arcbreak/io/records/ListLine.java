package dev.arcbreak.io.records;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed line of a tail and the list of its heads, such as {@code a: b c}, {@code a [b c]}, {@code
 * a needs b, c} or, with weights, {@code a b:2 c:5}.
 *
 * @param text the line without a remark
 * @param tail empty if the line continues the list above
 * @param list without the mark that ends or continues it
 */
record ListLine(String text, String tail, Link link, String list) {
  /** What joins the list to its tail. The first four are in the order of the pattern's groups. */
  enum Link {
    /** A colon that ends a word. */
    COLON,
    /** A colon within a word, or a bracket, as some names have too. */
    TIGHT,
    VERB,
    /** Only a blank or an arrow. */
    NONE,
    /** The dash before an item, as in YAML. */
    DASH,
    /** Only that the line is one indented word. */
    INDENT
  }

  record Head(@Nullable String name, @Nullable String weight) {}

  /** Stands above the first line. */
  static final ListLine TOP = new ListLine("", "", Link.NONE, "");

  private static final String VERB = " (?:depends on|requires|needs|imports|calls|uses) ";
  private static final Pattern LINE =
      Pattern.compile(
          "\\h*+(?:(?:[-*\u2022]|\\d{1,9}[.)]) (?=[^:]*+:(?! \\d+[.)] )|.*"
              + VERB
              + "))?"
              + "(?:(\"[^\"]*+\"|[^\\t{\"]+?)\\h*+:(?=\\h|$)"
              + "|([^\\s,;|:]++)(?::(?=[^:]*+$)|\\h++(?:= )?(?=\\[.*]$))"
              + ("|(?!- )(.+?)" + VERB)
              + "|([^\\s,;:]+?(?: \\p{L}\\S*+){0,9}?(?=\\h*-+>)|\\S*+)(?:\\h*+-+>)?)(.*)",
          Pattern.DOTALL);
  private static final Pattern ITEM = Pattern.compile("\\h*+->? .*|\\h++\\S++");
  private static final Pattern HEAD =
      Pattern.compile(
          "[\\h,;{]*+([(\\[]*+)['\"]?([^\\s,;:=()\\[\\]{}'\"]++(?: \\p{L}[^\\s,;:=()\\[\\]{}'\"]*+){0,9}+)['\"]?"
              + "(\\h*+[,:=(\\[]\\h*+|\\h++)(-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)(?:[)\\]}]++|(?![^\\h,;]))");

  /** Parses the line below this one. */
  ListLine next(String line) {
    String bare = Words.withoutRemark(line).stripTrailing();
    Matcher parts = LINE.matcher(bare);
    int group = 1;
    for (parts.lookingAt(); parts.group(group) == null; ) {
      group++;
    }
    Link own = Link.values()[group - 1];
    if (text.endsWith("\\")) {
      return new ListLine(bare, "", link, Words.unclosed(bare));
    } else if (link != Link.NONE
        && own != Link.COLON
        && own != Link.VERB
        && ITEM.matcher(bare).matches()) {
      String item = bare.replaceFirst("^\\h*->? ", "");
      return new ListLine(
          bare, "", item.equals(bare) ? Link.INDENT : Link.DASH, Words.unclosed(item));
    }
    return new ListLine(bare, parts.group(group), own, Words.unclosed(parts.group(5)));
  }

  int indent() {
    return text.length() - text.stripLeading().length();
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
      if (Decimals.isNumber(name) && (head.group(1) + head.group(3)).matches("[\\h,]+") && !comma) {
        return null;
      }
      heads.add(new Head(name.replace(tail + "->", ""), head.group(4)));
    }
    return at == list.length() || list.equals("{}") || list.equals("[]") ? heads : null;
  }
}
