package dev.arcbreak.deps;

import java.nio.file.Path;

/**
 * A jar, folder or class file to read.
 *
 * @param module the module of a build that it belongs to, or empty
 */
record Origin(Path path, String module) {
  boolean isModule() {
    return !module.isEmpty();
  }
}
