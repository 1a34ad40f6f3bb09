import org.jspecify.annotations.NullMarked;

/** A solution as one HTML page. Start at {@link dev.arcbreak.report.Report#of}. */
@NullMarked
@SuppressWarnings("module") // The module that shares the markup is built after this one.
module dev.arcbreak.report {
  requires transitive dev.arcbreak;
  requires com.fasterxml.jackson.core;

  exports dev.arcbreak.report;
  exports dev.arcbreak.report.html to
      dev.arcbreak.rank;
}
