import org.jspecify.annotations.NullMarked;

/**
 * Results as files. {@link dev.arcbreak.result.ResultWriter} writes one, {@link
 * dev.arcbreak.result.StoredResult} reads and verifies it, and {@link
 * dev.arcbreak.result.OrderTable} gives the order as a table.
 */
@NullMarked
@SuppressWarnings("module") // The modules that share the JSON routines are built after this one.
module dev.arcbreak.result {
  requires transitive dev.arcbreak;
  requires transitive dev.arcbreak.io;
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;

  exports dev.arcbreak.result;
  exports dev.arcbreak.result.json to
      dev.arcbreak.cli,
      dev.arcbreak.rank;
}
