package dev.arcbreak.cli.common;

import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a command reads. Open them after its {@link Outputs} have been claimed. */
public final class InputFiles {
  static final String STANDARD_INPUT = "standard input";

  private static final Set<String> CODE = Set.of("jar", "war", "ear", "class", "jmod", "aar");

  private InputFiles() {}

  /** A file that no output may replace, or standard input for {@code -}. */
  public static Source open(String file) throws IOException {
    return open(file, null);
  }

  /** The same, but one option may write a new version of the file in its place. */
  public static Source open(String file, @Nullable String rewritingOption) throws IOException {
    if (file.isEmpty()) {
      throw CliException.usage("an empty argument names no file");
    }
    boolean standard = file.equals("-");
    if (standard) {
      claimStandardInput();
    }
    Outputs.spare(Path.of(standard ? "/dev/stdin" : file), rewritingOption);
    return standard ? Source.of(STANDARD_INPUT, System.in) : Source.of(Path.of(file));
  }

  /** Refuses a second reader of standard input. */
  public static void claimStandardInput() {
    if (!Invocation.current().takeStandardInput()) {
      throw CliException.usage("only one file can come from standard input");
    }
  }

  /** Tells whether the name is that of compiled Java code. */
  public static boolean isCode(Path file) {
    return CODE.contains(Source.of(file).extension());
  }

  /** What to call the input at the top of a page. */
  public static String title(Source source) {
    return source.path().map(Path::getFileName).map(Path::toString).orElse(source.name());
  }
}
