package dev.arcbreak.cli.common;

import dev.arcbreak.result.OrderTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --order}. Without it, every method here does nothing. */
public final class OrderOptions {
  @Option(
      names = "--order",
      paramLabel = "FILE",
      description =
          "Write a row for each vertex, with its position, layer and tangle: a .csv or .tsv file, or - for CSV on standard output.")
  private @Nullable Path file;

  public boolean isWanted() {
    return file != null;
  }

  /** Tells whether the table takes the place of the command's usual output. */
  public boolean isStandardOutput() {
    return file != null && Outputs.isStandardOutput(file);
  }

  /** Refuses a file that cannot be written, so call it before the work. */
  public void check(boolean standardOutputIsTaken) throws IOException {
    if (isStandardOutput()) {
      if (standardOutputIsTaken) {
        throw CliException.usage(
            "--order - needs standard output for itself, but another option prints there; name a file");
      }
    } else if (file != null) {
      // This saves the jars in a folder, and one that follows an --order whose file was forgotten.
      if (InputFiles.isCode(file)) {
        throw CliException.usage(
            "--order writes a table, so name a .csv or .tsv file, not " + file);
      }
      Outputs.claim("--order", file);
    }
  }

  /** Writes the table whole or not at all. */
  public void write(Supplier<OrderTable> table) throws IOException {
    if (isStandardOutput()) {
      Terminal.print(out -> table.get().writeTo(out, ','));
    } else if (file != null) {
      table.get().writeTo(file);
    }
  }
}
