package dev.arcbreak.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The launcher, jars and examples, laid out under target as in an unpacked archive. */
final class Installation {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path HOME = install(Path.of("target/unpacked here").toAbsolutePath());
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** What a process printed. */
  record Run(int exit, String out, String err) {
    Run ok() {
      assertThat(exit).as(err).isZero();
      return this;
    }
  }

  private Installation() {}

  private static Path install(Path home) {
    try {
      if (Files.exists(home)) {
        try (Stream<Path> old = Files.walk(home)) {
          old.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
      copy(CHECKOUT.resolve("arcbreak"), home.resolve("bin"));
      for (File file : CHECKOUT.resolve("libexec").toFile().listFiles()) {
        copy(file.toPath(), home.resolve("libexec"));
      }
      copy(CHECKOUT.resolve("examples/imports.txt"), home.resolve("examples"));
      for (String jar : Files.readString(Path.of("target/jars.txt")).split(File.pathSeparator)) {
        copy(Path.of(jar), home.resolve("lib"));
      }
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void copy(Path file, Path folder) throws IOException {
    Path copy = Files.createDirectories(folder).resolve(file.getFileName());
    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
  }

  /** Runs a command in that folder, with the launcher on the PATH and the JDK of this test. */
  static Run run(Map<String, String> environment, String... command) throws Exception {
    File errors = HOME.resolveSibling("errors.txt").toFile();
    ProcessBuilder builder = new ProcessBuilder(command).directory(HOME.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG|.*JAVA.*_OPT.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("PATH", HOME.resolve("bin") + File.pathSeparator, (a, b) -> b + a);
    builder.environment().putAll(environment);
    Process process = builder.redirectError(errors).start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    int exit = process.waitFor();
    return new Run(exit, out, new String(Files.readAllBytes(errors.toPath()), UTF_8));
  }

  static Run run(String... command) throws Exception {
    return run(Map.of(), command);
  }

  /** The first group of each match in a file of the checkout. */
  static List<String> matches(String file, String pattern) throws IOException {
    String text = Files.readString(CHECKOUT.resolve(file));
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
