package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String ARCS = "May//from|to|weight/a, b|7|0.10000000000000001/7|a, b|2";

  /** Each sheet is its name, a colon, and rows between slashes of cells between bars. */
  private static byte[] workbook(UnaryOperator<String> damage, String... sheets)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      StringBuilder list = new StringBuilder();
      StringBuilder links = new StringBuilder();
      for (int id = 1; id <= sheets.length; id++) {
        String[] sheet = sheets[id - 1].split(":", 2);
        list.append("<sheet name='%s' sheetId='%d' r:id='r%d'/>".formatted(sheet[0], id, id));
        links.append(
            "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
                .formatted(id, RELATION, id));
        put(zip, "xl/worksheets/sheet" + id + ".xml", damage.apply(sheetOf(sheet[1])));
      }
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
              .formatted(MAIN, RELATION, list));
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(String... sheets) throws IOException {
    return workbook(xml -> xml, sheets);
  }

  private static String sheetOf(String table) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    String[] rows = table.split("/");
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split("\\|")) {
        String place = "<c r='" + column++ + row + "'";
        xml.append(
            cell.isEmpty()
                ? ""
                : cell.matches("[\\d.]+")
                    ? place + "><v>" + cell + "</v></c>"
                    : place + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static void put(ZipOutputStream zip, String name, String content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content.getBytes(UTF_8));
  }

  @Test
  void aSheetReadsAsATableDoes() throws IOException {
    assertThat(arcs(read("standard input", workbook("Empty:", "May:" + ARCS))))
        .isEqualTo("a, b>7:0.1 7>a, b:2");
    assertThat(arcs(read("g.xlsx", workbook("M:|a|b/a||4/b|2")))).isEqualTo("a>b:4 b>a:2");
    assertThatThrownBy(() -> read("g.xlsx", workbook("S:from|to|weight//a|b|x")))
        .hasMessageContaining("line 3");
  }

  @Test
  void ofSeveralSheetsWithDataOneMustBeNamed() throws IOException {
    byte[] two = workbook("One:a|b/b|a", "Two:c|d/d|c");
    assertThatThrownBy(() -> read("g.xlsx", two)).hasMessageContainingAll("Two", "--sheet");
    for (String sheet : new String[] {"two", "2"}) {
      NamedGraph picked =
          GraphFiles.read(Source.of("g.xlsx", two), ReadOptions.defaults().sheet(sheet));
      assertThat(arcs(picked)).isEqualTo("c>d d>c");
      assertThat(picked.warnings()).isEmpty();
    }
    assertThatThrownBy(
            () -> GraphFiles.read(Source.of("g.xlsx", two), ReadOptions.defaults().sheet("3")))
        .hasMessageContaining("'One', 'Two'");
    assertThat(arcs(read("g.xlsx", workbook("Nodes:id|label/a|A", "Edges:a|b")))).isEqualTo("a>b");
    assertThat(arcs(read("g.xlsx", workbook("Notes:Read me/first", "S:a|b")))).isEqualTo("a>b");
  }

  @Test
  void aCellWithoutAValueMattersOnlyWhereItIsUsed() throws IOException {
    for (String cell :
        new String[] {" t='e'><v>#DIV/0!</v>", "><f>A2</f>", " t='e'><f>A9</f><v>#REF!</v>"}) {
      UnaryOperator<String> fault = xml -> xml.replace(" t='inlineStr'><is><t>?</t></is>", cell);
      assertThat(arcs(read("g.xlsx", workbook(fault, "S:from|to|note/a|b|?/b|a|x"))))
          .isEqualTo("a>b b>a");
      assertThatThrownBy(() -> read("g.xlsx", workbook(fault, "S:from|to/a|b/b|?")))
          .hasMessageContaining("the cell B3");
      assertThatThrownBy(() -> read("g.xlsx", workbook(fault, "S:from|to|weight/a|b|1/b|a|?")))
          .hasMessageContaining("the cell C3");
      assertThatThrownBy(() -> read("g.xlsx", workbook(fault, "S:|a|b/a|0|?/b|2|0")))
          .hasMessageContaining("the cell C2");
    }
  }

  @Test
  void aDateInIso8601IsItsText() throws IOException {
    UnaryOperator<String> dated =
        xml -> xml.replace(" t='inlineStr'><is><t>?</t></is>", " t='d' s='0'><v>2024-03-17</v>");
    assertThat(arcs(read("g.xlsx", workbook(dated, "S:from|to|when/a|?|?/?|a t='d' b|?"))))
        .isEqualTo("a>2024-03-17 2024-03-17>a t='d' b");
  }

  @Test
  void cellsThatAreMergedDownwardsEachHoldTheValue() throws IOException {
    UnaryOperator<String> merge =
        xml ->
            xml.replace(
                "</sheetData>", "</sheetData><mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
    assertThat(arcs(read("g.xlsx", workbook(merge, "S:from|to/a|b/|c/c|a"))))
        .isEqualTo("a>b a>c c>a");
  }

  @Test
  void theInflatedSizeIsLimitedWhateverTheArchiveClaims() throws IOException {
    byte[] zip = workbook("S:" + ARCS);
    int sizeInDirectory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer fields = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    fields.putInt(sizeInDirectory, Integer.MAX_VALUE);
    assertThatThrownBy(() -> read("g.xlsx", zip)).hasMessageContaining("1 GiB");
    fields.putInt(sizeInDirectory, 10);
    assertThatThrownBy(() -> read("g.xlsx", zip)).hasMessageContaining("damaged");
  }

  @Test
  void damageGivesAGraphOrAMessage() throws IOException {
    Random random = new Random(1);
    byte[] whole = workbook("S:" + ARCS);
    assertThatThrownBy(() -> read("g.xlsx", Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut short");
    int refused = 0;
    for (int round = 0; round < 60; round++) {
      try {
        read("g.xlsx", workbook(xml -> MutationTest.mutated(xml, random), "S:" + ARCS));
      } catch (InputException message) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void otherBinariesAreNamed() {
    assertThatThrownBy(() -> read("g.npy", new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0}))
        .hasMessageContaining("a binary file");
    assertThatThrownBy(() -> read("g", "PAR1\25\4\0".getBytes(UTF_8)))
        .hasMessageContaining("Parquet");
    assertThatThrownBy(() -> read("g", "SQLite format 3\0".getBytes(UTF_8)))
        .hasMessageContaining("sqlite3 -csv");
  }
}
