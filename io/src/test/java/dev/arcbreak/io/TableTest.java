package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static dev.arcbreak.io.Samples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String ARCS = "Zo\u00eb>NA:1.5 NA>null:2";

  @ParameterizedTest
  @ValueSource(strings = {"", "colon"})
  void refusesAnUnknownDecimalMark(String mark) {
    assertThatThrownBy(() -> ReadOptions.of(Map.of("decimal", mark)))
        .hasMessageContaining("--decimal takes point or comma");
  }

  @Test
  void aLoneVertexWrittenAsAFloatIsCopiedOnce() throws IOException {
    assertThat(rewrite("g.csv", "from,to\n1,2.0\n2,1.0\n7.0,\n", Treatment.REMOVE, 1))
        .isEqualTo("from,to\n1,2.0\n7.0,\n");
  }

  @Test
  void aZeroByteOrABadByteIsFoundAtAnyOffsetAndOnItsLine() {
    String start = "from,to\n\u00e9,b\n" + ("a".repeat(97) + ",b\n").repeat(1600);
    for (int offset = 0; offset < 18; offset++) {
      String name = "x".repeat(offset);
      assertRefused(
          "g.csv", start + ("a".repeat(97) + ",b\n").repeat(800) + name + "\0,b\n", "binary");
      byte[] bytes = (start + name + "?,b\n").getBytes(UTF_8);
      bytes[bytes.length - 4] = (byte) 0xff;
      assertThatThrownBy(() -> read("g.csv", bytes)).hasMessageContaining("1603");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,weight\nZo\u00eb,NA,1.5\nNA,null,2\n",
        "Zo\u00eb,NA,1.5\rNA,null,2",
        "Source;Target;Weight\r\nZo\u00eb;NA;1,5\r\nNA;null;2\r\n",
        "sep=|\nfrom|to|weight\nZo\u00eb|NA|1.5\nNA|null|2\n",
        " WEIGHT \t note \t To \t FROM \n1.5\tx y\tNA\tZo\u00eb\n2\t\tnull\tNA\n",
        "\"from\",\"to\",\"weight\"\n\"Zo\u00eb\",\"NA\",\"1,5\"\n\"NA\", \"null\", 2\n",
        ",from,to,weight\n,Zo\u00eb,NA,1.5\n,NA,null,2\n",
        ",,Zo\u00eb,NA,1.5\n,,NA,null,2\n",
        "0,1,2\nZo\u00eb,NA,1.5\nNA,null,2\n",
        "| from | to | weight |\n|---|:---|--:|\n| Zo\u00eb | NA | 1.5 |\n| NA | null | 2 |\n",
        "Calls, May\nleft,right,n\nZo\u00eb,NA,1.5\nNA,null,2\n",
        "Calls in May,,\n,,\nfrom,to,weight\n\nZo\u00eb,NA,1.5\n,,\nNA,null,2\n,,\n",
        "Calls in May\nfrom,to,weight,\nZo\u00eb,NA,1.5,\nNA,null,2,\n"
      })
  void spellingsOfOneTable(String text) throws IOException {
    assertThat(arcs("g.csv", text)).isEqualTo(ARCS);
    assertThat(arcs("standard input", text)).isEqualTo(ARCS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void encodings(String encoding) throws IOException {
    String text = "from,to,weight\nZo\u00eb,NA,1.5\nNA,null,2\n";
    assertThat(arcs(read("g.csv", text.getBytes(Charset.forName(encoding))))).isEqualTo(ARCS);
  }

  @Test
  void rowNumbersAreNoColumn() throws IOException {
    assertThat(arcs("g.csv", ",0,1,2\n0,a,b,3\n1,b,a,2\n")).isEqualTo("a>b:3 b>a:2");
    assertThat(arcs("g.tsv", "from\tto\tweight\n1\t5\t6\t3\n2\t6\t5\t2\n"))
        .isEqualTo("5>6:3 6>5:2");
    assertThat(arcs("g.csv", ",0,1\n0,5,6\n1,6,7\n2,7,5\n")).isEqualTo("5>6 6>7 7>5");
  }

  @Test
  void aQuoteIsNoDelimiter() {
    assertRefused("g.csv", "sep=\";\"\nfrom;to\na;b\n", "line 1", "quote");
  }

  @Test
  void saysWhatItDetected() throws IOException {
    byte[] file = "May\nvon;nach;Gewicht\nZo\u00eb;b;1,5\n".getBytes(Charset.forName("UTF-16"));
    assertThat(String.join("; ", read("g.csv", file).notes()))
        .contains("semicolons", "1 title row", "'von' to 'nach'", "UTF-16", "decimal commas");
  }

  @Test
  void anAmbiguousNumberNamesTheFlagThatDecides() throws IOException {
    String text = "from,to,weight\na,b,\"1,234\"\n";
    assertRefused("g.csv", text, "line 2", "--decimal");
    ReadOptions options = ReadOptions.defaults();
    assertThat(arcs(read("g.csv", text, options.decimalMark('.')))).isEqualTo("a>b:1234");
    assertThat(arcs(read("g.csv", text, options.decimalMark(',')))).isEqualTo("a>b:1.234");
    assertThat(arcs("g.csv", text + "b,a,0.5\n")).isEqualTo("a>b:1234 b>a:0.5");
  }

  @Test
  void columnsCanBeNamed() throws IOException {
    String text = "day,seller,buyer,euros\n1,a,b,7\n2,d,c,8\n";
    assertRefused("g.csv", text, "--from", "'seller'");
    ReadOptions options = ReadOptions.defaults().fields("Buyer", "2", "euros");
    assertThat(arcs(read("g.csv", text, options))).isEqualTo("b>a:7 c>d:8");
  }

  @Test
  void anUnknownHeaderOverNamesTakesAFlag() throws IOException {
    String text = "this,that\na,b\nb,a\n";
    assertRefused("g.csv", text, "--header");
    assertThat(arcs(read("g.csv", text, ReadOptions.defaults().header(true)))).isEqualTo("a>b b>a");
    assertThat(arcs("g.csv", "Package,Depends on\na,b\n")).isEqualTo("a>b");
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoAnotherEncoding() {
    byte[] file = "from,to\nZo\u00eb,M\u00fcller\na,?\n".getBytes(UTF_8);
    file[file.length - 2] = (byte) 0xe9;
    assertThatThrownBy(() -> read("g.csv", file)).hasMessageContainingAll("line 3", "--encoding");
  }

  @Test
  void aTabbedHeaderMakesATableEvenIfTheFirstRowsHaveNoSpaces() throws IOException {
    String text = "from\tto\n" + "a\tb\n".repeat(500) + "New York\t7\n";
    assertThat(read("g.txt", text).names()).containsExactly("a", "b", "New York", "7");
  }

  @Test
  void refusesBrokenRows() {
    assertRefused("g.csv", "from,to,weight\na,b,1\nb,c\n", "line 3", "2 cells");
    assertRefused("g.csv", "from,to\na,b\nb,c,d\n", "line 3", "3 cells");
    assertRefused("g.csv", "from,to,weight\na,b,-1\n", "line 2", "negative");
    assertRefused("g.csv", "from,to\na,b\n\"b,c\n", "line 3", "quote");
    assertRefused("g.csv", "Source,Target,Type\na,b,Undirected\n", "undirected", "--from");
  }

  @Test
  void aCopyKeepsOtherColumnsAndLoneVertices() throws IOException {
    String text = "May\r\nfrom;to;note\r\na;b;\"x;y\"\r\nb;c;z\r\n";
    assertThat(rewrite("g.csv", text, Treatment.REVERSE, 0))
        .isEqualTo(text.replace("a;b;", "b;a;"));
    assertThat(rewrite("g.csv", text, Treatment.REMOVE, 1)).isEqualTo(text.replace("b;c;z", "c;;"));
    assertThat(rewrite("g.csv", text, Treatment.MARK, 1))
        .isEqualTo("May\r\nfrom;to;note;cut\r\na;b;\"x;y\";0\r\nb;c;z;1\r\n");
  }

  @Test
  void aCopyHasNoStaleTotalAndNoRowBelowAFooter() throws IOException {
    String rows = "from,to,weight\na,b,2\nb,a,3\n";
    assertThat(
            rewrite("g.csv", rows + "b,c,1\nTotal,,6\nSource: the ledger\n", Treatment.REMOVE, 2))
        .isEqualTo(rows + "c,,\nSource: the ledger\n");
  }

  @Test
  void noNameBecomesAFormula() throws IOException {
    NamedGraph named = read("g", "=1+1 @x\n-2 '=y\n");
    byte[] csv = write(named, Format.CSV, Treatment.REMOVE);
    assertThat(new String(csv, UTF_8)).isEqualTo("from,to\n'=1+1,'@x\n'-2,''=y\n");
    assertThat(read("g.csv", csv).names()).isEqualTo(named.names());
  }
}
