package dev.arcbreak.cli.common;

import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.OrderTable;
import java.io.IOException;
import java.nio.file.Files;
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
    return file != null && file.toString().equals("-");
  }

  /** Refuses a file that cannot be written, so call it before the work. */
  public void check(boolean standardOutputIsTaken) throws IOException {
    if (isStandardOutput()) {
      if (standardOutputIsTaken) {
        throw CliException.usage(
            "--order - needs standard output for itself, but another option prints there; name a file");
      }
    } else if (file != null) {
      Outputs.claim("--order", file);
    }
  }

  /** Refuses to put the table in place of the command's input. */
  public void spare(Source input) throws IOException {
    Path read = input.path().filter(Files::isRegularFile).orElse(null);
    if (file != null && read != null && Files.exists(file) && Files.isSameFile(file, read)) {
      throw CliException.usage("--order would overwrite the input " + read + "; name another file");
    }
  }

  /** Writes the table whole or not at all. */
  public void write(Supplier<OrderTable> table) throws IOException {
    if (isStandardOutput()) {
      table.get().writeTo(System.out, ',');
    } else if (file != null) {
      table.get().writeTo(file);
    }
  }
}
