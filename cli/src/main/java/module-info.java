import org.jspecify.annotations.NullMarked;

/** The command line. It is open because picocli fills in the commands' fields by reflection. */
@NullMarked
@SuppressWarnings("requires-automatic") // WebGraph has no descriptor.
open module dev.arcbreak.cli {
  requires com.fasterxml.jackson.core;
  requires dev.arcbreak.deps;
  requires dev.arcbreak.rank;
  requires dev.arcbreak.report;
  requires dev.arcbreak.result;
  requires dev.arcbreak.stream;
  requires info.picocli;
  requires it.unimi.dsi.webgraph;
  requires java.management;
}
