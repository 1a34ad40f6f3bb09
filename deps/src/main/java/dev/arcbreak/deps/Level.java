package dev.arcbreak.deps;

/** What a vertex of the dependency graph stands for. */
public enum Level {
  /** A package; the unnamed one is called {@code <unnamed>}. */
  PACKAGE,

  /** A top-level class with all that is nested in it. */
  CLASS,

  /** One of the jars or folders that were read. */
  JAR
}
