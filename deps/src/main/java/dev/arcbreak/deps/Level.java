package dev.arcbreak.deps;

/** What a vertex of the dependency graph stands for. */
public enum Level {
  /** A package; the unnamed one is called {@code <unnamed>}. */
  PACKAGE,

  /** A top-level class with all that is nested in it. */
  CLASS,

  /** One of the jars, folders or modules that were read. */
  JAR;

  /**
   * Returns the level with this name, in any letter case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Level named(String name) {
    for (Level level : values()) {
      if (level.name().equalsIgnoreCase(name)) {
        return level;
      }
    }
    throw new IllegalArgumentException(
        "the level must be package, class or jar, not '" + name + "'");
  }
}
