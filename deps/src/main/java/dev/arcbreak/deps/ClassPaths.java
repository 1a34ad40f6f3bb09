package dev.arcbreak.deps;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the jars and folders to give to {@link DependencyReader#read}. */
public final class ClassPaths {
  private static final Pattern JAR = Pattern.compile("(?is)(?!\\._).*\\.jar");

  private ClassPaths() {}

  /**
   * Splits a class path such as {@code a.jar:lib/*}. As for Java, {@code lib/*} stands for the jars
   * that lie directly in {@code lib}; if there are none, it stands for the folder. The name of an
   * existing file is taken as it is.
   */
  public static List<Path> parse(String classPath) throws IOException {
    if (new File(classPath).exists()) {
      return List.of(Path.of(classPath));
    }
    List<Path> paths = new ArrayList<>();
    for (String part : classPath.split(File.pathSeparator, -1)) {
      if (part.equals("*") || part.endsWith("/*") || part.endsWith("\\*")) {
        paths.addAll(jarsIn(Path.of(part.substring(0, part.length() - 1))));
      } else if (!part.isEmpty()) {
        paths.add(Path.of(part));
      }
    }
    return paths;
  }

  private static List<Path> jarsIn(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.resolve(".").toFile().list(), new String[0]);
    List<Path> jars =
        Stream.of(names).filter(JAR.asMatchPredicate()).map(folder::resolve).sorted().toList();
    return jars.isEmpty() ? List.of(folder) : jars;
  }

  /**
   * Returns the jar or folder that each class was loaded from. Where that is one of Gradle's
   * folders of main classes, those of the module's other languages are added.
   *
   * @throws IllegalArgumentException if a class did not come from a jar or folder
   */
  public static List<Path> of(Class<?>... classes) {
    List<Path> paths = new ArrayList<>();
    for (Class<?> type : classes) {
      Path home = homeOf(type);
      List<Path> languages = Project.gradleOutputs(home.resolve("../..").normalize());
      paths.addAll(languages.contains(home) ? languages : List.of(home));
    }
    return paths.stream().distinct().toList();
  }

  private static Path homeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      throw new IllegalArgumentException(
          type.getName() + " was not loaded from a jar or folder; name one of your own classes");
    }
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException unescaped) {
      return new File(source.getLocation().getPath()).toPath();
    }
  }
}
