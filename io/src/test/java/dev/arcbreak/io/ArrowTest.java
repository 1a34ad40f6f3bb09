package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrowTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a -> New York\nNew York -> c\n",
        "a->New York->c",
        "Trips in May\n\na \u2192 New York # by air\nc \u2190 New York\n",
        "a --> \"New York\";\n  // then\n  New York => c;\n"
      })
  void spellingsOfOneGraph(String text) throws IOException {
    assertThat(arcs("g.txt", text)).isEqualTo("a>New York New York>c");
  }

  @ParameterizedTest
  @ValueSource(strings = {" 2.5", ": 2.5", ", 2.5", " (2.5)", " [2.5];", "\t2,5"})
  void aLastNumberIsTheWeight(String weight) throws IOException {
    assertThat(arcs("g", "a -> b" + weight + "\nb -> a\n")).isEqualTo("a>b:2.5 b>a");
  }

  @Test
  void namesMayEndWithNumbersAlsoAfterACut() throws IOException {
    String text = "Start -> Step 1\nStep 1 -> Start: 3\n";
    assertThat(arcs("g", text)).isEqualTo("Start>Step 1 Step 1>Start:3");
    assertThat(arcs("g", rewrite("g", text, Treatment.REMOVE, 1))).isEqualTo("Start>Step 1");
  }

  @Test
  void refusesWhatHasTwoReadings() {
    assertRefused("g", "a -> b\nb -> c, d\n", "line 2", "'c, d'", "quotes");
    assertRefused("g", "a -> b [calls]\n", "line 1", "quotes");
    assertRefused("g", "1 -- 2\n2 -- 1\n", "line 1", "direction");
    assertRefused("g", "a -> b\nb c\nc -> a\n", "line 2", "'from -> to'");
    assertRefused("g", "a -> b NaN\n", "line 1", "NaN");
  }

  @Test
  void aCopySplitsOnlyTheChainsThatAreCut() throws IOException {
    String text = "x->y->a\r\na->b->a # loop\r\n";
    assertThat(rewrite("g", text, Treatment.REMOVE, 3)).isEqualTo("x->y->a\r\na -> b # loop\r\n");
    assertThat(rewrite("g", text, Treatment.REVERSE, 3)).endsWith("# loop\r\na -> b\r\n");
    assertThat(rewrite("g", text, Treatment.MARK, 3)).endsWith("\r\nb -> a # cut\r\n");
  }

  @Test
  void arrowsElsewhereAreText() throws IOException {
    assertThat(arcs("g", "a,b,x -> y\nb,a,y -> x\n")).isEqualTo("a>b b>a");
    assertThat(arcs("g", "a b\nb op->\nop-> a\n")).isEqualTo("a>b b>op-> op->>a");
    assertThat(arcs("g", "a b # a -> b\n")).isEqualTo("a>b");
    assertThat(read("g", "\"p->x\" q\n").names()).containsExactly("p->x", "q");
  }
}
