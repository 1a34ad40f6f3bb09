package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers, written with a decimal point or comma and perhaps grouped in thousands.
 * {@code 20%} is 0.2.
 *
 * <p>The first number that can be read only one way, such as {@code 0,5} or {@code 1,234.5},
 * settles the mark for the file. Until then {@code 1,234} is ambiguous: show every number to {@link
 * #isAmbiguous} before asking {@link #parse} for those that were.
 */
public final class Decimals {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DIGITS = 400;
  private static final String SPACERS = " '\u00a0\u202f\u2009\u2019";

  private static final String CURRENCIES = "$\u00a3\u00a5\u20ac\u20b9";

  private final boolean pointMayGroup;
  private char mark;

  private char currency;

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
    byte[] bytes = digits.getBytes(StandardCharsets.ISO_8859_1);
    return wholeNumber(bytes, 0, bytes.length);
  }

  static long wholeNumber(byte[] bytes, int start, int end) {
    long value = end == start || end - start > 18 ? -1 : 0;
    for (int i = start; i < end && value >= 0; i++) {
      int digit = bytes[i] - '0';
      value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
    }
    return value;
  }

  /** Tells whether each of the texts is a number. */
  public static boolean areNumbers(List<String> texts) {
    return texts.stream().allMatch(Decimals::isNumber);
  }

  /** Tells whether the texts are this whole number and those that follow it. */
  public static boolean countFrom(long start, List<String> texts) {
    return IntStream.range(0, texts.size())
        .allMatch(at -> wholeNumber(texts.get(at)) == start + at);
  }

  /** Returns the decimal mark, or 0 while no number has shown it. */
  public char mark() {
    return mark;
  }

  /** Settles the mark, if a number has shown it. */
  public void tell(Findings findings) {
    if (mark != 0) {
      findings.settle("decimal", mark == ',' ? "comma" : "point");
    }
    if (mark == ',') {
      findings.note("decimal commas");
    }
  }

  /** Learns what the number shows of the file's mark, and tells whether it still has two values. */
  public boolean isAmbiguous(String text) {
    if (mark != 0 || (text.indexOf(',') < 0 && text.indexOf('.') < 0)) {
      return false;
    }
    String number = withoutCurrency(text);
    boolean point = read(number, '.') != null;
    boolean comma = read(number, ',') != null;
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
    long whole = wholeNumber(text);
    if (whole >= 0) {
      return BigDecimal.valueOf(whole);
    }
    String number = withoutCurrency(text);
    if (isAmbiguous(text) && isNumber(number)) {
      String both = read(number, '.') + " or " + read(number, ',');
      throw fault(text, "may be " + both + "; give --decimal point or --decimal comma");
    }
    BigDecimal value = read(number, mark == 0 ? '.' : mark);
    if (value == null) {
      String unfit =
          "does not fit the decimal "
              + (mark == ',' ? "comma" : "point")
              + " in use; write all numbers one way";
      throw fault(text, isNumber(number) ? unfit : "is not a finite number");
    }
    value = value.scale() > MAX_DIGITS ? value.stripTrailingZeros() : value;
    if (Math.max(value.scale(), (long) value.precision() - value.scale()) > MAX_DIGITS) {
      throw fault(text, "has too many digits; at most 400 may stand on either side of the point");
    }
    char sign = currencyOf(text);
    if (sign != 0 && currency != 0 && sign != currency) {
      throw fault(text, "is in another currency than those above; convert them to one");
    }
    currency = sign == 0 ? currency : sign;
    return value;
  }

  private static NumberFormatException fault(String text, String cause) {
    return new NumberFormatException(InputException.quote(text) + " " + cause);
  }

  /** The sign at either end of an amount of money, or 0. */
  private static char currencyOf(String text) {
    if (text.length() < 2) {
      return 0;
    }
    char first = text.charAt(0);
    char last = text.charAt(text.length() - 1);
    return CURRENCIES.indexOf(first) >= 0
        ? first
        : last != '$' && CURRENCIES.indexOf(last) >= 0 ? last : 0;
  }

  /** Returns an amount of money without its sign, and any other text as it is. */
  public static String withoutCurrency(String text) {
    char sign = currencyOf(text);
    return sign == 0 ? text : text.replace(sign, ' ').replace('\u00a0', ' ').strip();
  }

  private static @Nullable BigDecimal read(String text, char decimalMark) {
    if (!text.endsWith("%")) {
      return readPlain(text, decimalMark);
    }
    int end = text.length() - 1;
    end -= end > 0 && SPACERS.indexOf(text.charAt(end - 1)) >= 0 ? 1 : 0;
    BigDecimal percent = readPlain(text.substring(0, end), decimalMark);
    return percent == null || percent.scale() > MAX_LENGTH ? null : percent.scaleByPowerOfTen(-2);
  }

  private static @Nullable BigDecimal readPlain(String text, char decimalMark) {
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
      if (Character.isDigit(c)) {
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
