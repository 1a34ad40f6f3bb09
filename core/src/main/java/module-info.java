import org.jspecify.annotations.NullMarked;

/** Minimum feedback arc sets. Start at {@link dev.arcbreak.Arcbreak#solver()}. */
@NullMarked
@SuppressWarnings("module") // The modules that share the graph routines are built after this one.
module dev.arcbreak {
  requires static transitive org.jspecify;

  exports dev.arcbreak;
  exports dev.arcbreak.classic;
  exports dev.arcbreak.generate;
  exports dev.arcbreak.graph to
      dev.arcbreak.stream,
      dev.arcbreak.deps,
      dev.arcbreak.exact,
      dev.arcbreak.io,
      dev.arcbreak.rank,
      dev.arcbreak.report;
  exports dev.arcbreak.text to
      dev.arcbreak.cli,
      dev.arcbreak.deps,
      dev.arcbreak.input,
      dev.arcbreak.io,
      dev.arcbreak.rank,
      dev.arcbreak.report,
      dev.arcbreak.result;
  exports dev.arcbreak.engine to
      dev.arcbreak.exact;
  exports dev.arcbreak.polish to
      dev.arcbreak.exact;
  exports dev.arcbreak.search to
      dev.arcbreak.exact,
      dev.arcbreak.rank,
      dev.arcbreak.stream;
  exports dev.arcbreak.fvs to
      dev.arcbreak.exact;

  uses dev.arcbreak.engine.Prover;
}
