package dev.arcbreak.io.columns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which words of a reading a table settles, and which it asks for. A slash ends a row. */
class LayoutFinderTest {
  private static Reading settle(String rows, Reading given) throws IOException {
    try (Text text =
        Text.open(Source.of("g.csv", rows.replace('/', '\n').getBytes(UTF_8)), given)) {
      LayoutFinder.find(Table.of(text), given, List.of());
      return text.findings().resolve(given);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "a,b/b,a => comma 0 false 1 2 none none",
        "May/to;from;call_count/a;b;2/b;a;3 => semicolon 1 true from to call_count none",
        "k1,a,b/k2,b,a => comma 0 false 2 3 none none",
        "task,needs/a,b|c/b,c/c,a => comma 0 true task needs none |",
        "a,b,c/b,c/c,a => comma 0 false 1 2 none columns"
      })
  void settlesEachWordAndThenObeysIt(String rows, String expected) throws IOException {
    Reading settled = settle(rows, Reading.OPEN);
    assertThat(
            Stream.of("delimiter", "skip", "header", "from", "to", "weight", "lists")
                .map(settled::get))
        .containsExactly(expected.split(" ", -1));
    assertThat(settle(rows, settled)).isEqualTo(settled);
  }

  @Test
  void aQuestionOffersNoWordThatWasGiven() {
    Reading given = Reading.OPEN.with("from", "p");
    Question question =
        catchThrowableOfType(Question.class, () -> settle("p,q,r/a,b,c/b,c,a/c,a,b", given));
    assertThat(question.choices())
        .map(Choice::flags)
        .containsExactly(List.of("--to", "q"), List.of("--to", "r"));
    assertThat(question.rows()).startsWith(List.of("p", "q", "r"));
  }
}
