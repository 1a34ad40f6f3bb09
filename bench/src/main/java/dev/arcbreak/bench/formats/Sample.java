package dev.arcbreak.bench.formats;

import java.nio.file.Path;

/** A sample file, with the counts that another program gave for it. */
record Sample(Path file, long vertices, long arcs) {
  String name() {
    return String.valueOf(file.getFileName());
  }
}
