package dev.arcbreak.stream.source;

import dev.arcbreak.stream.ArcSink;
import java.util.regex.Pattern;

/** Reads weights with a decimal point or comma, perhaps grouped in thousands. */
final class Numbers {
  /** Spaces and apostrophes between thousands, typographic ones too, one byte to a character. */
  private static final Pattern SPACER =
      Pattern.compile("[ ']|\\xC2?\\xA0|\\xE2\\x80[\\x89\\x99\\xAF]");

  private static final Pattern WITH_POINT = withMark("\\.", ",");
  private static final Pattern WITH_COMMA = withMark(",", "\\.");
  private static final int MOST_CHARACTERS = 1000;
  private static final String ADVICE = "; correct it, or give --unweighted to count arcs";

  private Numbers() {}

  private static Pattern withMark(String mark, String group) {
    String whole = "([1-9]\\d{0,2}((" + group + "|" + SPACER + ")\\d{3}){1,6}|\\d+)";
    return Pattern.compile(
        "[-+]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
  }

  static boolean isNumber(String text) {
    return fits(text, '.') || fits(text, ',');
  }

  private static boolean fits(String text, char mark) {
    return text.length() <= MOST_CHARACTERS
        && (mark == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches();
  }

  /** The decimal mark that a number proves, or 0. */
  static char markShownBy(String text) {
    return fits(text, '.') == fits(text, ',') ? 0 : fits(text, '.') ? '.' : ',';
  }

  /**
   * Returns a weight. With no mark known, {@code 1,234} is refused, and so is {@code 1.234} where a
   * point may group thousands.
   */
  static double weight(String text, char knownMark, boolean pointMayGroup) throws BadLine {
    String shown = "the weight " + BadLine.quote(text);
    if (!isNumber(text)) {
      throw new BadLine(shown + " is not a finite number" + ADVICE);
    }
    char mark = knownMark != 0 ? knownMark : markShownBy(text);
    if (mark == 0 && (text.contains(",") || (pointMayGroup && text.contains(".")))) {
      throw new BadLine(
          shown + " may have decimals or thousands; give --decimal point or --decimal comma");
    }
    if (!fits(text, mark)) {
      throw new BadLine(shown + " does not fit the file's decimal mark; write all numbers one way");
    }
    String plain = SPACER.matcher(text).replaceAll("").replace(mark == ',' ? "." : ",", "");
    double weight = Double.parseDouble(plain.replace(',', '.'));
    if (weight < 0) {
      throw new BadLine(shown + " is negative" + ADVICE);
    } else if (weight > ArcSink.MAX_WEIGHT) {
      throw new BadLine(shown + " is above 9e15, a stream's limit; scale the weights down");
    }
    return Math.abs(weight);
  }
}
