package dev.arcbreak.cli;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.OwnExitCodes;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message on standard error and an exit code. */
final class Failures {
  private static final int BROKEN_PIPE = 141;
  private static final int INTERNAL_ERROR = 70;

  private Failures() {}

  static int report(Throwable thrown, CommandLine command) {
    if (thrown instanceof ParameterException usage) {
      CommandLine misused = usage.getCommandLine();
      int status =
          misused.getCommand() instanceof OwnExitCodes own
              ? own.onBadUsage()
              : CliException.BAD_USAGE;
      return say(
          status,
          describe(usage) + "; see '" + misused.getCommandSpec().qualifiedName() + " --help'");
    }
    int badInput =
        command.getCommand() instanceof OwnExitCodes own
            ? own.onBadInput()
            : CliException.BAD_USAGE;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return say(
            badInput,
            "out of memory with a heap of "
                + Figures.number(megabytes)
                + " MB; give more, as in "
                + withJavaOption("-Xmx" + (megabytes / 512 + 1) + "g")
                + ", or use 'arcbreak stream' or the Spark module");
      } else if (cause instanceof StandardOutput.Failure) {
        String reason = String.valueOf(cause.getMessage());
        return reason.contains("pipe")
            ? BROKEN_PIPE
            : say(badInput, "cannot write to standard output: " + reason);
      } else if (cause instanceof CliException failure) {
        flushOutput();
        return say(failure.exitCode(), String.valueOf(failure.getMessage()));
      } else if (cause instanceof Question question) {
        say(badInput, Questions.cause(question));
        Questions.details(question, command).forEach(Terminal::say);
        return badInput;
      } else if (cause instanceof FileSystemException failure) {
        return say(badInput, failure.getFile() + ": " + InputException.reason(failure));
      } else if (cause instanceof InvalidPathException name && name.getInput().contains("\uFFFD")) {
        return say(
            badInput,
            name.getInput() + ": Java cannot spell this name in the locale; set LC_ALL=C.UTF-8");
      } else if (cause instanceof IOException || cause instanceof InvalidPathException) {
        return say(badInput, String.valueOf(cause.getMessage()));
      }
    }
    Throwable bug =
        thrown instanceof ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (Boolean.getBoolean("arcbreak.trace")) {
      bug.printStackTrace(System.err);
    }
    return say(
        INTERNAL_ERROR,
        "internal error: " + bug + "; " + withJavaOption("-Darcbreak.trace=true") + " shows where");
  }

  /** Only the launcher knows JAVA_OPTS. */
  private static String withJavaOption(String option) {
    boolean byJar = System.getProperty("sun.java.command", "").matches("[^ ]*\\.jar( .*)?");
    return byJar ? "'java " + option + " -jar'" : "JAVA_OPTS=" + option;
  }

  private static String describe(ParameterException usage) {
    String message = String.valueOf(usage.getMessage());
    if (!(usage instanceof UnmatchedArgumentException unknown)
        || unknown.getUnmatched().isEmpty()) {
      return message;
    }
    CommandSpec command = usage.getCommandLine().getCommandSpec();
    String word = unknown.getUnmatched().get(0);
    Optional<String> meant = Optional.empty();
    if (word.startsWith("-") && word.length() > 1) {
      message = "there is no option '" + word + "'";
      meant = Suggestions.option(word, command);
    } else if (!command.subcommands().isEmpty()) {
      message = "there is no command '" + word + "'";
      meant = Suggestions.command(word, command);
    }
    return message + meant.map(other -> " (did you mean " + other + "?)").orElse("");
  }

  private static void flushOutput() {
    try {
      System.out.flush();
    } catch (StandardOutput.Failure e) {
      say(BROKEN_PIPE, "cannot write to standard output: " + e.getMessage());
    }
  }

  private static int say(int status, String message) {
    System.err.println("arcbreak: " + Terminal.safe(message));
    return status;
  }
}
