import org.jspecify.annotations.NullMarked;

/** A solution as one HTML page. Start at {@link dev.arcbreak.report.Report#of}. */
@NullMarked
module dev.arcbreak.report {
  requires transitive dev.arcbreak;
  requires com.fasterxml.jackson.core;

  exports dev.arcbreak.report;
}
