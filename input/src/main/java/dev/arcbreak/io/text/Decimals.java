package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers, written with a decimal point or comma and perhaps grouped in thousands.
 *
 * <p>The first number that can be read only one way, such as {@code 0,5} or {@code 1,234.5},
 * settles the mark for the file. Until then {@code 1,234} is ambiguous: show every number to {@link
 * #isAmbiguous} before asking {@link #parse} for those that were.
 */
public final class Decimals {
  private static final int MAX_LENGTH = 1000;
  private static final String SPACERS = " '\u00a0\u202f\u2009\u2019";

  private final boolean pointMayGroup;
  private char mark;

  /**
   * Starts a file.
   *
   * @param mark the decimal mark, point or comma, or 0 to detect it
   * @param pointMayGroup whether {@code 1.234} may mean 1234 unprompted, as between semicolons
   */
  public Decimals(char mark, boolean pointMayGroup) {
    this.mark = mark;
    this.pointMayGroup = pointMayGroup;
  }

  /** Tells whether the text is a number under either mark. */
  public static boolean isNumber(String text) {
    return read(text, '.') != null || read(text, ',') != null;
  }

  /** Returns the value of up to 18 digits, or else -1. */
  public static long wholeNumber(String digits) {
    long value = digits.isEmpty() || digits.length() > 18 ? -1 : 0;
    for (int i = 0; i < digits.length() && value >= 0; i++) {
      int digit = digits.charAt(i) - '0';
      value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
    }
    return value;
  }

  /** Tells whether each of the texts is a number. */
  public static boolean areNumbers(List<String> texts) {
    for (String text : texts) {
      if (!isNumber(text)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the decimal mark, or 0 while no number has shown it. */
  public char mark() {
    return mark;
  }

  /** Tells whether the file has turned out to use decimal commas. */
  public boolean usesComma() {
    return mark == ',';
  }

  /** Learns what the number shows of the file's mark, and tells whether it still has two values. */
  public boolean isAmbiguous(String text) {
    if (mark != 0 || (text.indexOf(',') < 0 && text.indexOf('.') < 0)) {
      return false;
    }
    boolean point = read(text, '.') != null;
    boolean comma = read(text, ',') != null;
    if (point != comma) {
      mark = point ? '.' : ',';
    } else if (point && !pointMayGroup && text.indexOf(',') < 0) {
      mark = '.';
    }
    return point && mark == 0;
  }

  /**
   * Returns the number's exact value.
   *
   * @throws NumberFormatException with a message for the user, which begins with the quoted text
   */
  public BigDecimal parse(String text) {
    if (isAmbiguous(text)) {
      throw new NumberFormatException(
          InputException.quote(text)
              + " may be "
              + read(text, '.')
              + " or "
              + read(text, ',')
              + "; give --decimal point or --decimal comma");
    }
    BigDecimal value = read(text, mark == 0 ? '.' : mark);
    if (value == null) {
      throw new NumberFormatException(
          InputException.quote(text)
              + (isNumber(text)
                  ? " does not fit the decimal "
                      + (usesComma() ? "comma" : "point")
                      + " in use; write all numbers one way"
                  : " is not a finite number"));
    }
    return value;
  }

  private static @Nullable BigDecimal read(String text, char decimalMark) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    char[] plain = new char[text.length()];
    int length = 0;
    int digits = 0;
    boolean grouped = false;
    boolean wholePart = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
        plain[length++] = c;
      } else if (c == '-' || c == '+' || c == '\u2212') {
        plain[length++] = c == '+' ? c : '-';
      } else if (c == decimalMark || c == 'e' || c == 'E') {
        if ((wholePart && grouped && digits != 3) || (length == 0 && c != decimalMark)) {
          return null;
        }
        wholePart = false;
        plain[length++] = c == decimalMark ? '.' : c;
      } else if (wholePart
          && (c == '.' || c == ',' || SPACERS.indexOf(c) >= 0)
          && (grouped ? digits == 3 : digits > 0 && digits <= 3 && plain[length - digits] != '0')) {
        grouped = true;
        digits = 0;
      } else {
        return null;
      }
    }
    try {
      return digits == 0 || (wholePart && grouped && digits != 3)
          ? null
          : new BigDecimal(plain, 0, length);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
