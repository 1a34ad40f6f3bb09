package dev.arcbreak.cli.common;

import dev.arcbreak.io.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files that one command writes. Every output option claims its file before the work. */
public final class Outputs {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final Map<Path, String> optionByPlace = new HashMap<>();

  Outputs() {}

  /** Refuses a file that cannot be written, or that another output of this command goes to. */
  public static void claim(String option, Path file) throws IOException {
    AtomicFile.checkWritable(file);
    Invocation.current().outputs().add(option, file);
  }

  private void add(String option, Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return; // A device or pipe loses nothing to a second writer.
    }
    Path place = AtomicFile.destination(file);
    String other = optionByPlace.put(place, option);
    if (other == null && !place.startsWith("/dev") && isStandardOutput(place)) {
      other = "standard output";
    }
    if (other != null) {
      throw CliException.usage(
          other + " and " + option + " both go to " + file + "; give each a file of its own");
    }
  }

  private static boolean isStandardOutput(Path place) throws IOException {
    return Files.exists(place)
        && Files.isRegularFile(STANDARD_OUTPUT)
        && Files.isSameFile(place, STANDARD_OUTPUT);
  }
}
