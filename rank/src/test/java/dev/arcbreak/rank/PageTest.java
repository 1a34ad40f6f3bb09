package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.rank.report.RankingReport;
import dev.arcbreak.report.html.Markup;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final int TEAMS = 62;

  /** Runs beside a frame that holds the page, and replaces all with what it finds. */
  private static final String PROBE =
      """
      const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
      all("details").forEach(details => details.open = true);
      function lines(element) {
        const range = page.createRange();
        range.selectNodeContents(element);
        return range.getClientRects().length;
      }
      const broken = all("td bdi, .strength small, td.range").filter(element => lines(element) > 1);
      page.querySelector(".pan").scrollLeft = 5000;
      const lost = all(".pairs bdi").map(name => name.getBoundingClientRect())
        .filter(box => box.left < 0 || box.right > 250 || box.width < 50);
      const cells = all(".pairs td[title]");
      cells[0].focus();
      cells[0].dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
      document.body.textContent = [
        "sideways " + (page.documentElement.scrollWidth - page.documentElement.clientWidth),
        "broken " + broken.length,
        "lost names " + lost.length,
        "mute cells " + cells.filter(cell => cell.tabIndex < 0 || !cell.innerText).length,
        "focus " + cells.indexOf(page.activeElement)].join(", ");
      """;

  private static Ranking ranking;
  private static String page;

  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    StringBuilder games = new StringBuilder("date,home,away,home_score,away_score");
    for (int game = 0; game < 2500; game++) {
      games.append(" / 2024-03-09");
      random.ints(2, 0, TEAMS).forEach(i -> games.append(",Saint-Barth Wanderers " + i));
      random.ints(2, 95, 120).forEach(score -> games.append("," + score));
    }
    ranking =
        Ranker.of(Arcbreak.solver().effort(0)).resamples(20).rank(Inputs.read(games.toString()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RankingReport.of(ranking).writeTo(out);
    page = out.toString(UTF_8);
  }

  private static List<String> found(String pattern) {
    return Pattern.compile(pattern).matcher(page).results().map(match -> match.group(1)).toList();
  }

  @Test
  void eachRowLeadsToItsOwnGreatestUpset() {
    List<String> firsts = found("<td class=\"name\">.*?<li>(.*?)</li>");
    for (Standing team : ranking.standings()) {
      Upset greatest =
          ranking.upsets().stream()
              .filter(upset -> List.of(upset.winner(), upset.loser()).contains(team))
              .findFirst()
              .orElseThrow();
      assertThat(firsts.get(team.place() - 1))
          .contains(ranking.results().origin(greatest.arc()).orElseThrow() + "<");
    }
  }

  @Test
  void theListHoldsEachPairOnceAndOpensOnItsGame() {
    long pairs = ranking.upsets().stream().map(Upset::toString).distinct().count();
    assertThat(page).contains("The list has 500 of " + pairs + " such pairs");
    List<String> rows = found("<tr><td>(<bdi>.*?</td><td>.*?</td><td><bdi>[-\\d]+)");
    List<String> opened = found("<tr><td><bdi>.*?<li>(.*?), 2024");
    assertThat(found("<tr><td>(<bdi>.*?</td>.*?)</td>")).hasSize(500).doesNotHaveDuplicates();
    assertThat(rows.stream().map(row -> row.replaceFirst("</td><td>", " beat ")))
        .map(row -> row.replace("</td><td>", " "))
        .isEqualTo(opened);
  }

  @Test
  void fitsAPhoneAndTakesTheKeyboard(@TempDir Path folder) throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(bin -> Path.of(bin).resolve(System.getenv().getOrDefault("CHROMIUM", "chromium")))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "this test needs chromium on the PATH");
    String frame =
        "<iframe width=390 height=800 onload=\"%s\" srcdoc=\"%s\"></iframe>"
            .formatted(
                new Markup().add("{}", PROBE.replace('\n', ' ')),
                page.replace("&", "&amp;").replace("\"", "&quot;"));
    Path file = Files.writeString(folder.resolve("frame.html"), "<meta charset=utf-8>" + frame);
    Process browser =
        new ProcessBuilder(
                chromium.get().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--dump-dom",
                file.toUri().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String seen = new String(browser.getInputStream().readAllBytes(), UTF_8);
    assertThat(seen.substring(0, Math.min(seen.length(), 200)))
        .contains("sideways 0, broken 0, lost names 0, mute cells 0, focus 1<");
  }
}
