package dev.arcbreak.deps;

import java.io.IOException;
import java.util.List;

/** What to read and how. It is kept, since suggesting moves takes a second and closer look. */
record Reading(List<Origin> origins, Scope scope, int threads) {
  ClassPath classes() throws IOException {
    return ClassPath.read(this, new Interest(scope.level(), false, false));
  }

  /** Also the references within each package, and who may access what. */
  ClassPath classesInDetail() throws IOException {
    return ClassPath.read(this, new Interest(Level.CLASS, false, true));
  }

  boolean isOfModules() {
    return origins.stream().anyMatch(Origin::isModule);
  }
}
