package dev.arcbreak.report;

import static dev.arcbreak.report.Samples.graph;
import static dev.arcbreak.report.Samples.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.arcbreak.Digraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  /** A triangle and a two-cycle, with the arcs 2 to 0 and 4 to 3 cut. */
  private static final Digraph TWO_TANGLES = graph(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 3);

  private static Browser browser;
  @TempDir Path folder;
  private Path page;

  @BeforeAll
  static void start() throws Exception {
    var driver = Browser.find("CHROMEDRIVER", "chromedriver");
    var chromium = Browser.find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    if (driver.isEmpty() || chromium.isEmpty()) {
      String why = "Skipping the browser tests: they need chromium and chromedriver on the PATH.";
      System.err.println(why);
      abort(why);
    }
    browser = new Browser(driver.get(), chromium.get());
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(Report report, int width, String scheme) throws Exception {
    page = Files.writeString(folder.resolve("page.html"), Samples.html(report));
    browser.open(page, width, scheme);
  }

  /** As by pasting, since the page is drawn anew for each key. */
  private static void search(String query) throws Exception {
    browser.eval(
        "(document.getElementById('search').focus(), document.execCommand('insertText', false, '"
            + query
            + "'))");
  }

  @AfterEach
  void noPageComplainsOrMakesARequest() throws Exception {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .filteredOn(address -> !address.startsWith("data:"))
        .containsOnly(page.toUri().toString());
  }

  @Test
  void markupInAnyTextStaysText() throws Exception {
    String name = "</script><b>";
    String other = "<!--<script>\"{}&amp;";
    open(
        report(graph(0, 1, 1, 0), other, name)
            .title("</title>" + name)
            .summary(name)
            .vertexNoun(name, name)
            .arcNoun("\">" + name, "\">" + name)
            .vertexNote(v -> name)
            .notes(name, List.of("advice"))
            .evidence("\">" + name, arc -> Map.of(name, List.of(name))),
        1000,
        "light");
    browser.click(".row");
    assertThat(browser.texts(".row td")).containsExactly(name, other);
    assertThat(browser.texts(".node text")).containsExactly(other, name);
    assertThat(browser.texts("#answer, .evidence summary, .evidence li li, .notes h2"))
        .containsExactly(name, name, name, name);
    assertThat(browser.eval("document.title").asText()).isEqualTo("</title>" + name);
    assertThat(browser.texts("b")).isEmpty();
  }

  @Test
  void theKeyboardAloneSearchesAndOpensARow() throws Exception {
    open(
        report(TWO_TANGLES, "a", "b", "c", "Köln", "Mainz")
            .evidence("Games", arc -> Map.of("all", List.of("game " + arc))),
        1000,
        "light");
    browser.press(Browser.TAB + Browser.TAB + Browser.ENTER);
    assertThat(browser.texts(".cycle")).containsExactly("c –cut→ a → b → c");
    assertThat(browser.texts(".evidence li li")).containsExactly("game 2");
    assertThat(browser.texts(".node.lit text")).containsExactly("a", "b", "c");
    assertThat(browser.texts(".arc.lit")).hasSize(3);

    browser.press(Browser.DOWN + " ");
    assertThat(browser.texts(".cycle")).containsExactly("Mainz –cut→ Köln → Mainz");

    browser.click("#search");
    browser.press("KOLN");
    assertThat(browser.texts(".row td")).containsExactly("Mainz", "Köln");
    assertThat(browser.texts(".lit")).isEmpty();
    browser.press("x");
    assertThat(browser.texts("#count")).containsExactly("No row matches");
  }

  @Test
  void theSearchFindsAGroupPastTheLimitOfLinesAndOpensIt() throws Exception {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    IntStream.range(0, 600).forEach(i -> groups.put("Holder" + i, List.of("Used" + i, "a line")));
    open(report(TWO_TANGLES).evidence("Uses", a -> a == 5 ? groups : Map.of()), 1000, "light");
    search("used599");
    assertThat(browser.texts(".chosen td")).containsExactly("v4", "v3");
    assertThat(browser.texts(".detail [open] summary, .found"))
        .containsExactly("Holder599", "Used599");
  }

  @Test
  void aVertexsOwnArcsStandApartFromThoseOfLongerNames() throws Exception {
    open(report(TWO_TANGLES, "libx", "b", "c", "lib", "e"), 1000, "light");
    search("lib");
    assertThat(browser.texts("#rows td, .apart"))
        .satisfies(texts -> assertThat(texts.get(2)).startsWith("Other matches"))
        .containsSubsequence("e", "lib", "c", "libx");
    assertThat(browser.texts("#count")).containsExactly("Showing 2 of 2, 1 with just this name");
  }

  @Test
  void aCutArcOfADrawingOpensItsRow() throws Exception {
    open(report(TWO_TANGLES), 1000, "light");
    browser.eval("document.querySelector('[data-arc=\"4 3\"]').dispatchEvent(new Event('click'))");
    assertThat(browser.texts(".chosen td")).containsExactly("v4", "v3");
  }

  @Test
  void longCyclesAndLongTablesAreShortened() throws Exception {
    int[] ringAndLoops =
        IntStream.range(0, 300).flatMap(v -> IntStream.of(v, (v + 1) % 300, v, v)).toArray();
    open(report(graph(ringAndLoops)), 1000, "light");
    assertThat(browser.texts("#count")).containsExactly("Showing 15 of 301");
    browser.click("#more");
    assertThat(browser.texts(".row")).hasSize(215);
    search("v299 v0");
    browser.press(Browser.TAB + Browser.ENTER);
    assertThat(browser.texts(".cycle"))
        .singleElement()
        .asString()
        .endsWith("v59 → (239 more) → v299");
  }

  @Test
  void itFitsAPhoneAndReadsInBothSchemesWithoutColour() throws Exception {
    Digraph league = Samples.random(6, 20, 1);
    Report report = Report.of(league, Samples.inIdOrder(league), v -> v + "unbroken".repeat(9));
    for (String scheme : List.of("light", "dark")) {
      open(report, 360, scheme);
      browser.click(".row");
      assertThat(browser.eval("document.documentElement.scrollWidth").asInt()).isLessThan(361);
      double paper = luminance("body", "backgroundColor");
      assertThat(paper > 0.5).isEqualTo(scheme.equals("light"));
      for (double ink :
          List.of(
              luminance(".note", "color"),
              luminance(".node text", "fill"),
              luminance(".tangle .cut", "stroke"))) {
        assertThat((Math.max(ink, paper) + 0.05) / (Math.min(ink, paper) + 0.05))
            .isGreaterThan(4.5);
      }
      assertThat(style(".tangle .cut", "strokeDasharray"))
          .isNotEqualTo(style(".tangle .uncut", "strokeDasharray"));
    }
  }

  @Test
  void aDenseTangleIsALabelledMatrixWhoseCellsLeadToTheirEvidence() throws Exception {
    Digraph dense =
        graph(
            IntStream.range(0, 45 * 45)
                .filter(i -> i / 45 < 3 || i % 45 < 3)
                .flatMap(i -> IntStream.of(i / 45, i % 45))
                .toArray());
    Report report =
        report(dense)
            .evidence("Uses", arc -> Map.of("<b>", List.of("use " + arc), "other", List.of()));
    for (int width : new int[] {1300, 360}) {
      open(report, width, "light");
      assertThat(browser.texts(".pan, .matrix")).isEmpty();
      assertThat(browser.texts(".line [data-vertex]")).hasSize(45).startsWith("v0", "v1");
      assertThat(box(".cells [data-arc=\"0 44\"]", "right")).isLessThan(box(".tangle", "right"));
      assertThat(box(".tangle", "right")).isLessThan(width);
      browser.click("[data-arc='1 2']");
      assertThat(browser.texts(".detail strong, .detail details:not([open]) li"))
          .containsExactly("v1 → v2 (1) stays", "use 47");
      browser.press(Browser.DOWN + Browser.ENTER);
      assertThat(browser.texts(".detail strong, .detail .cycle, .detail details li"))
          .containsExactly("v2 → v2 (1) is cut", "v2 –cut→ v2", "use 92");
      assertThat(browser.texts("b")).isEmpty();
    }
  }

  @Test
  void aWideWindowShowsTheChosenCycleBesideItsRow() throws Exception {
    Digraph pairs = graph(IntStream.range(0, 100).flatMap(v -> IntStream.of(v, v ^ 1)).toArray());
    open(Report.of(pairs, Samples.inIdOrder(pairs), v -> "com.example.p" + v), 1300, "light");
    search("com.example.p99");
    browser.press(Browser.TAB + Browser.ENTER);
    assertThat(browser.texts(".chosen td")).containsExactly("p99", "p98");
    assertThat(box(".cut.lit", "left")).isGreaterThan(box(".chosen", "right"));
    assertThat(box(".cut.lit", "top"))
        .isBetween(box("#drawings", "top"), box("#drawings", "bottom"));
  }

  private static double box(String selector, String side) throws Exception {
    return browser
        .eval("document.querySelector('" + selector + "').getBoundingClientRect()." + side)
        .asDouble();
  }

  @Test
  void anEmptyGraphOpens() throws Exception {
    open(report(graph()), 1000, "light");
    assertThat(browser.texts("#answer").get(0)).contains("no cycle");
  }

  private static String style(String selector, String property) throws Exception {
    return browser
        .eval("getComputedStyle(document.querySelector('" + selector + "'))." + property)
        .asText();
  }

  /** Relative luminance, as WCAG defines it. */
  private static double luminance(String selector, String property) throws Exception {
    String[] channels = style(selector, property).split("\\D+");
    double[] shares = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      double value = Integer.parseInt(channels[i + 1]) / 255.0;
      sum +=
          shares[i] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
  }
}
