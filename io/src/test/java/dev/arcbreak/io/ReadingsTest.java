package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as tools and people write them, each with its right arcs, warning or refusal. */
class ReadingsTest {
  record Sample(String name, ReadOptions options, String outcome, String text) {
    static Sample of(String block) {
      String[] sides = block.substring(0, block.indexOf('\n')).split(" => ", 2);
      String[] words = sides[0].split(" ");
      Map<String, String> options = new HashMap<>();
      Arrays.stream(words)
          .skip(1)
          .map(word -> word.split("="))
          .forEach(pair -> options.put(pair[0], pair[1]));
      return new Sample(
          words[0], ReadOptions.of(options), sides[1], block.substring(block.indexOf('\n') + 1));
    }

    boolean isRefused() {
      return outcome.startsWith("refused: ");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Sample> samples() throws IOException {
    String all = Files.readString(Path.of("src/test/resources/readings.txt"));
    return Arrays.stream(all.split("(?m)^=== ")).skip(1).map(Sample::of).toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsRightlyOrSaysSo(Sample sample) throws IOException {
    if (sample.isRefused()) {
      assertThatThrownBy(() -> read(sample.name, sample.text, sample.options), sample.name)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(sample.outcome.substring("refused: ".length()));
      return;
    }
    String[] expected = sample.outcome.split(" ! ");
    NamedGraph named = read(sample.name, sample.text, sample.options);
    assertThat(arcs(named)).as(sample.name).isEqualTo(expected[0].strip());
    if (expected.length > 1) {
      assertThat(named.warnings()).as(sample.name).singleElement().asString().contains(expected[1]);
    } else {
      assertThat(named.warnings()).as(sample.name).isEmpty();
    }
    ReadOptions stored = ReadOptions.of(named.options().toMap());
    assertThat(arcs(read(sample.name, sample.text, stored))).as(sample.name).isEqualTo(arcs(named));
  }
}
