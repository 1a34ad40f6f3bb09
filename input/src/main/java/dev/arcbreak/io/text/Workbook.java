package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an xlsx workbook as comma-separated UTF-8 text, with a line for each row. */
final class Workbook extends InputStream {
  private static final int MAX_INFLATED = 1 << 30;
  private static final int MAX_ROWS = 1 << 20;
  private static final int ROWS_THAT_SET_THE_WIDTH = 200;

  /** A spreadsheet keeps 17 digits of a fraction and means 15. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern NAMED_FOR_ARCS =
      Pattern.compile("(?i)(edge|link|arc|connection|relationship)s?( ?list)?|dependencies");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|mmm|d[-/. ]m|m[-/. ]d");

  private final Source source;
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private final int width;
  private int rowsDone;
  private InputStream line = InputStream.nullInputStream();

  private Workbook(Source source, byte[] zip, boolean hasStyles, Findings findings)
      throws IOException {
    this.source = source;
    book = new ReadableWorkbook(new ByteArrayInputStream(zip), new ReadingOptions(hasStyles, true));
    Sheet sheet = pick(findings);
    findings.note("sheet " + InputException.quote(sheet.getName()));
    try (Stream<Row> first = sheet.openStream()) {
      width = first.limit(ROWS_THAT_SET_THE_WIDTH).mapToInt(Workbook::filled).max().orElse(0);
    }
    rows = sheet.openStream().iterator();
  }

  /** Reads a zip archive to its end, and opens the source's sheet in it. */
  static InputStream open(Source source, InputStream in, Findings findings) throws IOException {
    try {
      byte[] zip = in.readNBytes(MAX_INFLATED);
      boolean hasStyles = checkedMembers(source, zip).contains("xl/styles.xml");
      return new Workbook(source, zip, hasStyles, findings);
    } catch (InputException known) {
      throw known;
    } catch (IOException | RuntimeException damage) {
      throw damaged(source);
    }
  }

  /** An archive may understate its sizes, so each member is also inflated once and counted. */
  private static List<String> checkedMembers(Source source, byte[] zip) throws IOException {
    InputException tooLarge =
        new InputException(
            source.name(), "a workbook may unpack to at most 1 GiB; save the sheet as CSV");
    if (zip.length == MAX_INFLATED) {
      throw tooLarge;
    }
    try (ZipFile archive = ZipFile.builder().setByteArray(zip).get()) {
      List<ZipArchiveEntry> members = Collections.list(archive.getEntries());
      if (members.stream().noneMatch(member -> member.getName().matches("xl/workbook.*\\.xml"))) {
        throw new InputException(
            source.name(),
            archive.getEntry("content.xml") == null
                ? "this is a zip archive, but no xlsx workbook; unpack it and name the file inside"
                : "this is an OpenDocument file; save the sheet as xlsx or CSV");
      } else if (members.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_INFLATED) {
        throw tooLarge;
      }
      for (ZipArchiveEntry member : members) {
        try (InputStream content = archive.getInputStream(member)) {
          content.skipNBytes(member.getSize());
          if (content.read() >= 0) {
            throw damaged(source);
          }
        }
      }
      return members.stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  private static InputException damaged(Source source) {
    return new InputException(
        source.name(), "the workbook is cut short or damaged; save it again, or as CSV");
  }

  private Sheet pick(Findings findings) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (source.sheet().isPresent()) {
      String wanted = source.sheet().get();
      long number = Decimals.wholeNumber(wanted);
      for (Sheet sheet : sheets) {
        if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
          return sheet;
        }
      }
      if (number < 1 || number > sheets.size()) {
        throw new InputException(
            source.name(),
            "there is no sheet "
                + InputException.quote(wanted)
                + "; the sheets are "
                + names(sheets));
      }
      return sheets.get((int) number - 1);
    }
    List<Sheet> used = sheets.stream().filter(Workbook::isInUse).toList();
    List<Sheet> named =
        used.stream().filter(sheet -> NAMED_FOR_ARCS.matcher(sheet.getName()).matches()).toList();
    if (named.size() == 1) {
      return named.get(0);
    } else if (used.size() > 1) {
      findings.warn(
          "only the first of the sheets " + names(used) + " was read; --sheet picks another");
    }
    return used.isEmpty() ? sheets.get(0) : used.get(0);
  }

  private static boolean isInUse(Sheet sheet) {
    try (Stream<Row> rows = sheet.openStream()) {
      return sheet.getVisibility() == SheetVisibility.VISIBLE
          && rows.anyMatch(row -> filled(row) > 0);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> InputException.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }

  private static int filled(Row row) {
    int filled = row.getCellCount();
    while (filled > 0 && row.getCellText(filled - 1).isBlank()) {
      filled--;
    }
    return filled;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      if (line.available() == 0 && rows.hasNext()) {
        line = new ByteArrayInputStream(lineOf(rows.next()).getBytes(UTF_8));
      }
    } catch (RuntimeException damage) {
      throw damaged(source);
    }
    return line.read(into, offset, length);
  }

  private String lineOf(Row row) throws InputException {
    if (row.getRowNum() > MAX_ROWS) {
      throw damaged(source);
    }
    StringBuilder text =
        new StringBuilder("\n".repeat(Math.max(0, row.getRowNum() - 1 - rowsDone)));
    rowsDone = Math.max(rowsDone + 1, row.getRowNum());
    for (int column = 0, end = Math.max(width, filled(row)); column < end; column++) {
      String cell = row.getOptionalCell(column).map(Workbook::textOf).orElse("");
      boolean plain = cell.chars().noneMatch(c -> ",\"\r\n".indexOf(c) >= 0);
      text.append(column == 0 ? "" : ",")
          .append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
      if (text.length() > Lines.MAX_LINE) {
        throw new InputException(source.name(), rowsDone, "a row may have at most 16 MiB");
      }
    }
    return text.append('\n').toString();
  }

  private static String textOf(Cell cell) {
    Object value = cell.getValue();
    if (!(value instanceof BigDecimal number)) {
      boolean failed = cell.getType() == CellType.ERROR;
      return Objects.toString(failed ? cell.getRawValue() : value, "").strip();
    } else if (Math.abs(number.scale()) > 400) {
      return number.toString();
    } else if (cell.getType() == CellType.NUMBER
        && DATE_FORMAT.matcher(Objects.toString(cell.getDataFormatString(), "")).find()) {
      LocalDateTime time = cell.asDate();
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }
    BigDecimal exact = number.stripTrailingZeros();
    return (exact.scale() > 0 ? exact.round(SHOWN_DIGITS).stripTrailingZeros() : exact)
        .toPlainString();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
