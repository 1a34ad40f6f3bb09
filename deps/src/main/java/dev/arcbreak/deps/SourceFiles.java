package dev.arcbreak.deps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks into a project's source files for the paths and lines that references lack. */
final class SourceFiles {
  private static final int LARGEST_FILE = 16 << 20;

  /** A comment, or an import that is gone before the program runs. */
  private static final Pattern IDLE = Pattern.compile("\\s*(//|/?\\*|#\\s|(im|ex)port type\\b)");

  private final Path root;
  private final Map<String, List<String>> linesByPath = new HashMap<>();
  private @Nullable Map<String, List<String>> pathsByName;

  SourceFiles(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Gives an import the line on which its specifier stands. */
  Reference withLine(Reference reference) {
    Import imported = reference.imported;
    if (imported == null || imported.line() > 0 || imported.specifier().isEmpty()) {
      return reference;
    }
    String file = reference.sourceFile().orElse(reference.fromClass());
    int line = lineOf(file, "[\"'`<]" + Pattern.quote(imported.specifier()) + "[\"'`>]");
    return reference.at(reference.site, line);
  }

  /** Compilers record no line for a declaration, so it gets the first that names the class. */
  int lineOf(Reference reference, String path) {
    if (reference.imported != null || reference.line().isPresent()) {
      return reference.line().orElse(0);
    }
    String used = reference.used();
    return lineOf(path, "\\b" + Pattern.quote(used.substring(used.lastIndexOf('.') + 1)) + "\\b");
  }

  private int lineOf(String path, String regex) {
    List<String> lines = linesOf(path);
    Pattern sought = Pattern.compile(regex);
    return IntStream.rangeClosed(1, lines.size())
        .filter(number -> sought.matcher(lines.get(number - 1)).find())
        .boxed()
        .min(Comparator.comparing(number -> IDLE.matcher(lines.get(number - 1)).lookingAt()))
        .orElse(0);
  }

  private synchronized List<String> linesOf(String path) {
    return linesByPath.computeIfAbsent(path, this::read);
  }

  private List<String> read(String path) {
    File file = new File(path).isAbsolute() ? new File(path) : new File(root.toFile(), path);
    try {
      boolean source = file.isFile() && file.length() <= LARGEST_FILE;
      return source
          ? new String(Files.readAllBytes(file.toPath()), UTF_8).lines().toList()
          : List.of();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** The path from the root. For a class whose source is not there, it is that from its package. */
  String pathOf(Reference reference) {
    if (reference.imported != null) {
      String file = reference.sourceFile().orElse(reference.fromClass());
      String start = Imports.plain(root + "/");
      return file.startsWith(start) ? file.substring(start.length()) : file;
    }
    String holder = reference.holder().replace('.', '/');
    String folder = holder.substring(0, holder.lastIndexOf('/') + 1);
    String name = reference.sourceFile().orElse(holder.substring(folder.length()) + ".java");
    // Kotlin and Scala do not tie folders to packages.
    String declaration = "package\\s+" + Pattern.quote(Grouping.packageName(holder)) + "\\s*(;|$)";
    return pathsByName().getOrDefault(name, List.of()).stream()
        .filter(path -> ("/" + path).endsWith("/" + folder + name) || lineOf(path, declaration) > 0)
        .min(
            Comparator.comparing((String path) -> !path.contains("src/main/"))
                .thenComparing(String::length)
                .thenComparing(path -> path))
        .orElse(folder + name);
  }

  /** The classes that the main sources suggest by their paths. */
  Stream<String> classNames() {
    return pathsByName().values().stream()
        .flatMap(List::stream)
        .map(path -> path.replaceAll("^.*src/main/\\w+/|\\.\\w+$", "").replace('/', '.'));
  }

  private synchronized Map<String, List<String>> pathsByName() {
    if (pathsByName == null) {
      pathsByName = new HashMap<>();
      Deque<File> pending = new ArrayDeque<>(List.of(root.toFile()));
      while (!pending.isEmpty()) {
        for (File file : Objects.requireNonNullElse(pending.pop().listFiles(), new File[0])) {
          String name = file.getName();
          if (name.matches(Project.SOURCE)) {
            String path = Imports.plain(file.getPath().substring(root.toString().length() + 1));
            pathsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(path);
          } else if (file.isDirectory()
              && !name.matches("\\..*|node_modules")
              && !Files.isSymbolicLink(file.toPath())) {
            pending.push(file);
          }
        }
      }
    }
    return pathsByName;
  }
}
