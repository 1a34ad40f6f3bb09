package dev.arcbreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.OwnExitCodes;
import dev.arcbreak.cli.common.Terminal;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. */
@Command(
    name = "arcbreak",
    description = "Finds the lightest arcs whose removal leaves a directed graph acyclic.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Example:", "  arcbreak solve graph.txt", "", "Each command has its own --help."})
public final class Main implements Callable<Integer> {
  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  private boolean version;

  private Main() {}

  public static void main(String[] args) {
    System.setOut(
        new PrintStream(new BufferedOutputStream(new StandardOutput(), 1 << 16), false, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    // Otherwise picocli searches every jar for Groovy, and loads converters that no option uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Invocation invocation = Invocation.begin(true);
    int status;
    boolean signalled;
    try {
      status = execute(args);
    } finally {
      signalled = invocation.end();
    }
    if (!signalled) {
      System.exit(status);
    }
  }

  /** Runs a command inside another program, on its standard streams; returns the exit code. */
  public static int run(String... args) {
    Invocation.begin(false);
    return execute(args);
  }

  private static int execute(String[] words) {
    String[] args = withHelpAsOption(words);
    CommandLine root = new CommandLine(new Main());
    Commands.addTo(root, args);
    configure(root);
    root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true); // So that refuseRepeats can say what is wrong.
    CommandLine command = root;
    int status;
    try {
      ParseResult parsed = root.parseArgs(args);
      List<CommandLine> chain = parsed.asCommandLineList();
      command = chain.get(chain.size() - 1);
      refuseRepeats(command);
      if (command.getCommand() instanceof OwnExitCodes) {
        refuseLongOptionsWithOneDash(command, args);
      }
      root.setOut(Terminal.out());
      status = new CommandLine.RunLast().execute(parsed);
      root.getOut().flush();
      System.out.flush();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      status = Failures.report(failure, command);
    }
    return status;
  }

  /** An option that is declared as a list adds up. No other may lose a value in silence. */
  private static void refuseRepeats(CommandLine command) {
    Set<String> seen = new HashSet<>();
    for (OptionSpec option : command.getParseResult().matchedOptions()) {
      if (!option.isMultiValue() && !seen.add(option.longestName())) {
        throw new ParameterException(command, option.longestName() + " may be given only once");
      }
    }
  }

  /** The stand-ins take {@code -oFILE}, as their originals do, but {@code -order} is a slip. */
  private static void refuseLongOptionsWithOneDash(CommandLine command, String[] args) {
    for (String word : args) {
      if (word.matches("-o[a-z-]+(=.*)?")
          && withAllCommands().getSubcommands().values().stream()
              .anyMatch(c -> c.getCommandSpec().findOption("-" + word.split("=", 2)[0]) != null)) {
        throw new UnmatchedArgumentException(command, List.of(word));
      }
    }
  }

  /** Turns {@code help solve} into {@code solve --help}. */
  private static String[] withHelpAsOption(String[] words) {
    if (words.length == 0 || !words[0].equals("help")) {
      return words;
    }
    String[] args = Arrays.copyOfRange(words, 1, words.length + 1);
    args[words.length - 1] = "--help";
    return args;
  }

  private static void configure(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    // The stand-ins take -nv as their originals do. Elsewhere -order would be read as -o rder.
    spec.parser().posixClusteredShortOptionsAllowed(spec.userObject() instanceof OwnExitCodes);
    if (spec.findOption("--help") == null) {
      String[] names =
          spec.findOption('h') == null ? new String[] {"-h", "--help"} : new String[] {"--help"};
      spec.addOption(
          OptionSpec.builder(names).usageHelp(true).description("Show this help.").build());
    }
    for (CommandLine subcommand : command.getSubcommands().values()) {
      configure(subcommand);
    }
  }

  @Override
  public Integer call() throws IOException {
    if (!version) {
      System.err.print(withAllCommands().getUsageMessage());
      return CliException.BAD_USAGE;
    }
    try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
      System.out.println("arcbreak " + new String(in.readAllBytes(), UTF_8).strip());
    }
    return 0;
  }

  static CommandLine withAllCommands() {
    CommandLine root = new CommandLine(new Main());
    Commands.addTo(root);
    configure(root);
    return root;
  }
}
