package dev.arcbreak.deps;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read and how. It is kept, since suggesting moves takes a second and closer look.
 *
 * @param origins where the classes are; none for imports
 * @param inDetail the classes, if that look was taken at once
 */
record Reading(Source source, List<Origin> origins, Scope scope, @Nullable ClassFiles inDetail) {

  /** Where references come from, with the words for one that holds them and for a group. */
  enum Source {
    JARS("class", "package"),
    MODULES("class", "package"),
    PATHS("file", "folder"),
    DOTTED_NAMES("module", "package");

    final String member;
    final String group;

    Source(String member, String group) {
      this.member = member;
      this.group = group;
    }
  }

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

  boolean isOfClasses() {
    return source == Source.JARS || source == Source.MODULES;
  }

  char separator() {
    return source == Source.PATHS ? '/' : '.';
  }

  Reading ofRelease(int release) {
    return new Reading(source, origins, scope.with(s -> s.release = release), inDetail);
  }
}
