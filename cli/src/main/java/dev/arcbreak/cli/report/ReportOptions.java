package dev.arcbreak.cli.report;

import dev.arcbreak.Progress;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.report.Report;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --report}. Without it, every method here does nothing. */
public final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the answer as a page that works offline.")
  private @Nullable Path file;

  private final List<Progress> snapshots = new ArrayList<>();

  public boolean isWanted() {
    return file != null;
  }

  /** Refuses a file that cannot be written, so call it before the work. */
  public void check() throws IOException {
    Outputs.claimEnding("--report", file, ".html", ".htm");
  }

  /** Keeps a snapshot for the plot. Of a run of equal ones, the first and last are enough. */
  public void record(Progress progress) {
    int count = snapshots.size();
    if (count >= 2 && isSame(snapshots.get(count - 2), progress)) {
      snapshots.set(count - 1, progress);
    } else if (file != null) {
      snapshots.add(progress);
    }
  }

  private static boolean isSame(Progress earlier, Progress later) {
    return earlier.weight().compareTo(later.weight()) == 0
        && earlier.lowerBound().compareTo(later.lowerBound()) == 0;
  }

  /**
   * Writes the page with the cycles that are traced before the stop, and says how many were not.
   */
  public void write(Supplier<Report> report, BooleanSupplier stopTracing) throws IOException {
    if (file != null) {
      Report page = report.get().stopWhen(stopTracing);
      write(() -> page);
      if (page.untraced() > 0) {
        Terminal.say(
            "the page leaves out "
                + Figures.count(page.untraced(), "cycle")
                + " that there was no time to trace");
      }
    }
  }

  /** Writes the page whole or not at all. */
  public void write(Supplier<Report> report) throws IOException {
    writePage(out -> report.get().progress(snapshots).writeTo(out));
  }

  /** The same for a page of any kind. */
  public void writePage(AtomicFile.Content page) throws IOException {
    if (file != null) {
      AtomicFile.write(file, page);
    }
  }
}
