package dev.arcbreak.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm promises about passes, memory, shards and an input that changes. */
class ContractTest {
  private static final StreamOptions OPTIONS = StreamOptions.defaults().seed(3);
  private static final Pattern ADVICE = Pattern.compile("--memory (\\d+)k would do");

  static List<Subject> subjects() {
    return Subject.all();
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void answersAlikeOnAnyShardsWithinItsPassesAndWords(Subject subject) {
    Subject.Answer plain = run(subject, OPTIONS);
    for (int shards : new int[] {1, 2, 7}) {
      var runner = new ShardedRunner(subject.arcs(), shards, subject.passes());
      assertThat(subject.run(runner, OPTIONS)).isEqualTo(plain);
      assertThat(plain.report().passes()).isEqualTo(runner.passes());
      assertThat(runner.stateBytes()).isLessThan(2 * subject.words() * Long.BYTES + 4096);
      assertThat(runner.heldBytes()).isLessThan(plain.report().peakWords() * Long.BYTES + 4096);
    }
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aRefusalNamesMemoryThatDoes(Subject subject) {
    for (long bytes : new long[] {64, 5000, 20_000}) {
      long enough = bytes;
      try {
        run(subject, OPTIONS.memory(bytes));
        assertThat(bytes).isGreaterThan(64);
      } catch (StreamException refusal) {
        Matcher advice = ADVICE.matcher(refusal.getMessage());
        assertThat(advice.find()).as(refusal.getMessage()).isTrue();
        enough = 1024 * Long.parseLong(advice.group(1));
      }
      assertThat(run(subject, OPTIONS.memory(enough)).report().peakWords() * Long.BYTES)
          .isLessThanOrEqualTo(enough);
    }
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void severalPassesNoticeAChangedArc(Subject subject) {
    List<Arc> arcs = new ArrayList<>(subject.arcs());
    ArcSource changing =
        (part, sink) -> {
          Arc.sourceOf(arcs).read(part, sink);
          Arc first = arcs.get(0);
          arcs.set(0, new Arc(first.to(), first.from(), first.weight(), first.id()));
        };
    Throwable thrown =
        catchThrowable(() -> subject.run(PassRunner.over(changing, OPTIONS), OPTIONS));
    if (subject.passes() == 1) {
      assertThat(thrown).isNull();
    } else {
      assertThat(thrown)
          .isInstanceOf(StreamException.class)
          .hasMessageContaining("changed between passes");
    }
  }

  @Test
  void everyPassResumesInAFreshJvm() throws IOException {
    try (OtherJvm worker = OtherJvm.start("-Xmx64m", "resume")) {
      for (Subject subject : subjects()) {
        assertThat(subject.run(worker.finishing(subject.arcs()), OPTIONS))
            .as(subject.name())
            .isEqualTo(run(subject, OPTIONS));
      }
    }
  }

  @Test
  void runsInAHeapThatCannotHoldTheGraph() throws IOException {
    try (OtherJvm small = OtherJvm.start("-Xmx8m", "large")) {
      assertThat(small.output().lines())
          .containsExactly(
              "refine", "local-sampled", "one-pass", "random-order", "oblivious", "sample");
    }
  }

  private static Subject.Answer run(Subject subject, StreamOptions options) {
    return subject.run(PassRunner.over(Arc.sourceOf(subject.arcs()), options), options);
  }
}
