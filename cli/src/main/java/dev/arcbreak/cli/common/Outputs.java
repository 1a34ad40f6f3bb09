package dev.arcbreak.cli.common;

import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one command writes. Every output option claims its file before the work. */
public final class Outputs {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final Map<Path, String> optionByPlace = new HashMap<>();

  Outputs() {}

  /** Tells whether an output is to take the place of what the command usually prints. */
  public static boolean isStandardOutput(Path file) {
    return file.toString().matches("-|/dev/stdout|/dev/fd/1|/proc/self/fd/1");
  }

  /**
   * Claims a file, if one is given, whose name must end in one of these ways. That also saves an
   * input that follows an option whose file was forgotten.
   */
  public static void claimEnding(String option, @Nullable Path file, String... endings)
      throws IOException {
    if (file != null) {
      if (Stream.of(endings).noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
        throw CliException.usage(
            option + " needs a file name that ends in " + endings[0] + ", not " + file);
      }
      claim(option, file);
    }
  }

  /** Refuses a file that cannot be written, or that another output of this command goes to. */
  public static void claim(String option, Path file) throws IOException {
    AtomicFile.checkWritable(file);
    Invocation.current().outputs().add(option, file);
    int links = AtomicFile.otherLinks(file);
    if (links > 0) {
      Terminal.say(
          file
              + " has "
              + Figures.count(links, "other hard link")
              + ", which will keep the old content");
    }
  }

  /** Refuses to go on if an output would replace this input, unless it is the option named. */
  public static void spare(Path input, @Nullable String rewritingOption) throws IOException {
    for (Map.Entry<Path, String> output : Invocation.current().outputs().optionByPlace.entrySet()) {
      String option = output.getValue();
      if (!option.equals(rewritingOption) && isSameFile(output.getKey(), input)) {
        throw CliException.usage(
            option + " would overwrite the input " + input + "; name another file");
      }
    }
  }

  private void add(String option, Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return; // A device or pipe loses nothing to a second writer.
    }
    Path place = AtomicFile.destination(file);
    String other = optionByPlace.put(place, option);
    if (other == null && !place.startsWith("/dev") && isSameFile(place, STANDARD_OUTPUT)) {
      other = "standard output";
    }
    if (other != null) {
      throw CliException.usage(
          other + " and " + option + " both go to " + file + "; give each a file of its own");
    }
  }

  private static boolean isSameFile(Path place, Path other) throws IOException {
    return Files.exists(place) && Files.isRegularFile(other) && Files.isSameFile(place, other);
  }
}
