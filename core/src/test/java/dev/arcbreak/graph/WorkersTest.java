package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  private final ExecutorService pool =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "lent"));

  @AfterEach
  void endPool() {
    pool.shutdownNow();
  }

  @Test
  void theExecutorsThreadWorksBesideTheCaller() {
    Set<String> names = ConcurrentHashMap.newKeySet();
    Phaser both = new Phaser(2);
    new Workers(2, pool, () -> false)
        .run(
            2,
            task -> {
              names.add(Thread.currentThread().getName());
              both.arriveAndAwaitAdvance();
            });
    assertThat(names).containsExactlyInAnyOrder("lent", Thread.currentThread().getName());
  }

  @Test
  void aCallerOnTheExecutorsOnlyThreadDoesAllTheWork() {
    CompletableFuture.runAsync(
            () -> assertRunsEachTaskOnce(new Workers(4, pool, () -> false)), pool)
        .join();
  }

  @Test
  void anExecutorThatRefusesOrRunsInPlaceLosesNoTask() {
    pool.shutdown();
    assertRunsEachTaskOnce(new Workers(4, pool, () -> false));
    assertRunsEachTaskOnce(new Workers(4, Runnable::run, () -> false));
  }

  @Test
  void requestsDoNotPileUpInABusyExecutor() {
    List<Runnable> waiting = new ArrayList<>();
    Workers workers = new Workers(3, waiting::add, () -> false);
    for (int batch = 0; batch < 50; batch++) {
      assertRunsEachTaskOnce(workers);
    }
    assertThat(waiting).hasSize(2);
  }

  @Test
  void aHelpersFailureReachesTheCaller() {
    Phaser both = new Phaser(2);
    Workers workers = new Workers(2, pool, () -> false);
    assertThatThrownBy(
            () ->
                workers.run(
                    2,
                    task -> {
                      both.arriveAndAwaitAdvance();
                      if (Thread.currentThread().getName().equals("lent")) {
                        throw new IllegalStateException("from the helper");
                      }
                    }))
        .hasMessage("from the helper");
  }

  @Test
  void anAbsurdNumberOfThreadsBecomesTheMachines() {
    Workers workers = new Workers(Integer.MAX_VALUE, () -> false);
    assertThat(workers.threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
    assertRunsEachTaskOnce(workers);
  }

  private static void assertRunsEachTaskOnce(Workers workers) {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    workers.runRanges(
        100, 7, (first, end) -> IntStream.range(first, end).forEach(runs::incrementAndGet));
    assertThat(runs).containsOnly(1);
  }
}
