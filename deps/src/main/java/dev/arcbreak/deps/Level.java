package dev.arcbreak.deps;

import java.util.Locale;

/** What a vertex of the dependency graph stands for. */
public enum Level {
  /** A package, or the folder of a file. The unnamed package is called {@code <unnamed>}. */
  PACKAGE,

  /** A top-level class with all that is nested in it, or a file. */
  CLASS,

  /** One of the jars, folders or modules that were read. */
  JAR;

  /**
   * Returns the level with this name, in any letter case. {@code folder} is {@link #PACKAGE}, and
   * {@code file} is {@link #CLASS}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Level named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "package", "folder" -> PACKAGE;
      case "class", "file" -> CLASS;
      case "jar" -> JAR;
      default ->
          throw new IllegalArgumentException(
              "the level must be package, class, jar, folder or file, not '" + name + "'");
    };
  }
}
