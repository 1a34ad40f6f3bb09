package dev.arcbreak.deps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fails a test of any framework on a dependency cycle, with the references behind it and the
 * cheapest way to end it.
 *
 * <pre>{@code
 * assertNoCycles(App.class);
 * assertNoNewCycles(Path.of("arcbreak-baseline.json"), App.class);
 * }</pre>
 *
 * <p>A class stands for all the classes of its jar or folder, so name a main class, not a test. A
 * failure is an {@link AssertionError}, and unreadable input an {@link UncheckedIOException}.
 */
public final class CycleAssertions {
  private CycleAssertions() {}

  /** Asserts that the packages that were built with these classes have no cycle. */
  public static void assertNoCycles(Class<?> type, Class<?>... more) {
    readAndCheck(null, type, more);
  }

  /** Asserts that what a reader found, under any options, has no cycle. */
  public static void assertNoCycles(Dependencies found) {
    assertNoNewCycles(Baseline.none(), found);
  }

  /** Asserts that a baseline file accepts every cycle, reading the classes under its options. */
  public static void assertNoNewCycles(Path baselineFile, Class<?> type, Class<?>... more) {
    readAndCheck(baselineFile, type, more);
  }

  private static void readAndCheck(@Nullable Path baselineFile, Class<?> type, Class<?>[] more) {
    try {
      Baseline baseline = baselineFile == null ? Baseline.none() : Baseline.read(baselineFile);
      List<Path> paths = new ArrayList<>(ClassPaths.of(type));
      paths.addAll(ClassPaths.of(more));
      assertNoNewCycles(baseline, Dependencies.reader().inheriting(baseline).read(paths));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Asserts that a baseline accepts every cycle of what a reader found. */
  public static void assertNoNewCycles(Baseline baseline, Dependencies found) {
    BaselineCheck check = baseline.check(found);
    if (!check.passed()) {
      throw new AssertionError((check.summary() + "\n\n" + check.text()).strip() + "\n");
    }
  }
}
