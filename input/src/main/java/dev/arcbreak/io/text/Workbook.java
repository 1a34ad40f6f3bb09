package dev.arcbreak.io.text;

import static dev.arcbreak.io.source.InputException.quoting;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens an xlsx workbook, and finds the one sheet that is to be read. */
record Workbook(Text text, ZipFile archive) {
  private static final int MAX_INFLATED = 1 << 30;
  private static final Pattern NAMED_FOR_ARCS =
      Pattern.compile("(?i)(edge|link|arc|connection|relationship)s?( ?list)?|dependencies");

  static SheetRows read(Text text, InputStream in) throws IOException {
    byte[] zip = in.readNBytes(MAX_INFLATED);
    try (ZipFile archive = ZipFile.builder().setByteArray(zip).get()) {
      return new Workbook(text, archive).read(zip);
    } catch (InputException known) {
      throw known;
    } catch (IOException | RuntimeException damage) {
      throw text.error("the workbook is cut short, damaged or too large; save it again, or as CSV");
    }
  }

  private SheetRows read(byte[] zip) throws IOException {
    checkMembers();
    try {
      return readSheet(zip);
    } catch (IllegalStateException unknownCellType) {
      return readSheet(withDatesAsText());
    }
  }

  /** The library lacks the cell type for dates in ISO 8601 (ECMA-376, part 1, 18.18.11). */
  private byte[] withDatesAsText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry member : Collections.list(archive.getEntries())) {
        String xml = new String(archive.getInputStream(member).readAllBytes(), ISO_8859_1);
        copy.putNextEntry(new ZipEntry(member.getName()));
        copy.write(xml.replaceAll(" t=(.)d\\1(?=[^<>]*+>\\s*+<)", " t='str'").getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private SheetRows readSheet(byte[] zip) throws IOException {
    Reading given = text.reading();
    ReadingOptions options = new ReadingOptions(archive.getEntry("xl/styles.xml") != null, true);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(zip), options)) {
      List<Sheet> sheets = book.getSheets().toList();
      Sheet sheet =
          given.has("sheet") ? named(String.valueOf(given.get("sheet")), sheets) : pick(sheets);
      boolean isStale = !find("xl/workbook.xml", "fullCalcOnLoad=.(1|true)").isEmpty();
      try (Stream<Row> rows = sheet.openStream()) {
        SheetCells cells = new SheetCells(book.isDate1904(), isStale, given.verbatim());
        return new SheetRows(text, sheet.getName(), rows.iterator(), cells, merged(sheet));
      }
    }
  }

  /** An archive may understate its sizes, so each member is also inflated once and counted. */
  private void checkMembers() throws IOException {
    List<ZipArchiveEntry> members = Collections.list(archive.getEntries());
    if (members.stream().noneMatch(member -> member.getName().matches("xl/workbook.*\\.xml"))) {
      throw text.error(
          archive.getEntry("content.xml") == null
              ? "this is a zip archive, but no xlsx workbook; unpack it and name the file inside"
              : "this is an OpenDocument file; save the sheet as xlsx or CSV");
    } else if (members.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_INFLATED) {
      throw text.error("a workbook may unpack to at most 1 GiB; save the sheet as CSV");
    }
    for (ZipArchiveEntry member : members) {
      try (InputStream content = archive.getInputStream(member)) {
        content.skipNBytes(member.getSize());
        if (content.read() >= 0) {
          throw new IOException("a member is longer than it says");
        }
      }
    }
  }

  private Sheet pick(List<Sheet> sheets) throws InputException {
    List<Sheet> fitting = sheets.stream().filter(sheet -> hasColumns(sheet, 2)).toList();
    if (fitting.isEmpty()) {
      fitting = sheets.stream().filter(sheet -> hasColumns(sheet, 1)).toList();
    }
    List<Sheet> forArcs =
        fitting.stream().filter(s -> NAMED_FOR_ARCS.matcher(s.getName()).matches()).toList();
    if (forArcs.size() == 1) {
      return forArcs.get(0);
    } else if (fitting.size() > 1) {
      var names = fitting.stream().map(Sheet::getName);
      var choices = names.map(name -> Choice.of(quoting("the sheet {}", name), "sheet", name));
      throw text.ask("several sheets hold data", choices.toArray(Choice[]::new));
    }
    return fitting.isEmpty() ? sheets.get(0) : fitting.get(0);
  }

  private Sheet named(String wanted, List<Sheet> sheets) throws InputException {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
        return sheet;
      }
    }
    long number = Decimals.wholeNumber(wanted);
    if (number < 1 || number > sheets.size()) {
      List<String> names = sheets.stream().map(Sheet::getName).map(InputException::quote).toList();
      throw text.error(
          quoting("there is no sheet {}; the sheets are ", wanted) + String.join(", ", names));
    }
    return sheets.get((int) number - 1);
  }

  private static boolean hasColumns(Sheet sheet, int columns) {
    try (Stream<Row> rows = sheet.openStream()) {
      return sheet.getVisibility() == SheetVisibility.VISIBLE
          && rows.anyMatch(row -> row.stream().filter(SheetCells::isFilled).count() >= columns);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The library does not tell which cells are merged. */
  private List<CellRangeAddress> merged(Sheet sheet) throws IOException {
    String id = Pattern.quote(sheet.getId());
    String link = "<(?=[^<>]*\\sId=[\"']" + id + "[\"'])[^<>]*\\sTarget=[\"']([^\"']*)";
    String target = String.join("", find("xl/_rels/workbook.xml.rels", link));
    String member = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    return find(member, "mergeCell ref=.([A-Z]+\\d+:[A-Z]+\\d+)").stream()
        .map(CellRangeAddress::valueOf)
        .toList();
  }

  /** The pattern's group, wherever it matches in a member of the archive. */
  private List<String> find(String member, String pattern) throws IOException {
    ZipArchiveEntry entry = archive.getEntry(member);
    if (entry == null) {
      return List.of();
    }
    try (Scanner xml = new Scanner(archive.getInputStream(entry), ISO_8859_1)) {
      return xml.findAll(pattern).map((MatchResult match) -> match.group(1)).toList();
    }
  }
}
