package dev.arcbreak.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's cells mean, by their number formats (ECMA-376, part 1, 18.8.30 and 18.8.31).
 *
 * @param verbatim whether an escape such as {@code _x0020_} stays as it is written
 * @param isStale whether the writer left the formulas to be computed on opening
 */
record SheetCells(boolean countsFrom1904, boolean isStale, boolean verbatim) {
  /** A spreadsheet keeps 17 digits of a fraction and means 15. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|;.*");
  private static final Pattern PADDED = Pattern.compile("(?:\"([^\"]*)\")?(00+)");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final long DAY_MILLIS = 86_400_000;

  static boolean isFilled(@Nullable Cell cell) {
    return cell != null && (cell.getFormula() != null || !cell.getText().isBlank());
  }

  /** Says why a cell has no value to use, if so. */
  @Nullable String fault(Cell cell) {
    String raw = Objects.toString(cell.getRawValue(), "");
    boolean computed = cell.getFormula() != null;
    if (cell.getType() == CellType.ERROR || (computed && raw.matches("#(N/A|[A-Z/0_]+[!?])"))) {
      return "holds the error " + raw + "; correct it";
    }
    // A formula that gives an empty text has that for its value, and writers that compute nothing
    // store no value or a 0.
    boolean isUnknown = cell.getRawValue() == null || (isStale && raw.matches("0?"));
    return computed && isUnknown
        ? "holds a formula that was never computed; open the workbook in a spreadsheet and save it"
        : null;
  }

  String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return Math.abs(number.scale()) > 400 ? number.toString() : shown(number, formatOf(cell));
    }
    String text =
        Objects.toString(cell.getValue() == null ? cell.getRawValue() : cell.getValue(), "");
    return (verbatim ? text : ESCAPE.matcher(text).replaceAll(SheetCells::unescaped)).strip();
  }

  private static String unescaped(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  /** A file need not spell out the built-in formats. */
  private static String formatOf(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
      return "h";
    } else if ((id >= 14 && id <= 36) || (id >= 50 && id <= 58)) {
      return "d";
    }
    return Objects.toString(cell.getDataFormatString(), "");
  }

  private String shown(BigDecimal number, String format) {
    BigDecimal exact = number.stripTrailingZeros();
    String plain =
        (exact.scale() > 0 ? exact.round(SHOWN_DIGITS).stripTrailingZeros() : exact)
            .toPlainString();
    if (format.isEmpty() || format.equals("General") || number.signum() < 0) {
      return plain;
    }
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    Duration time = Duration.ofMillis(Math.round(number.doubleValue() * DAY_MILLIS));
    if (codes.matches(".*([yd]|mmm).*")) {
      LocalDate epoch = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      LocalDateTime when = epoch.atStartOfDay().plus(time);
      return (when.toLocalTime().equals(LocalTime.MIDNIGHT) ? when.toLocalDate() : when).toString();
    } else if (codes.matches(".*[hms].*")) {
      String clock =
          DateTimeFormatter.ofPattern(":mm:ss.SSS").format(LocalTime.MIDNIGHT.plus(time));
      return time.toHours() + clock.replace(".000", "");
    }
    Matcher padded = PADDED.matcher(format);
    return exact.scale() <= 0 && padded.matches()
        ? Objects.toString(padded.group(1), "")
            + "0".repeat(Math.max(0, padded.group(2).length() - plain.length()))
            + plain
        : plain;
  }
}
