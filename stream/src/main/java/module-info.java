import org.jspecify.annotations.NullMarked;

/** Algorithms limited in passes and memory, over a replayable source of arcs. */
@NullMarked
module dev.arcbreak.stream {
  requires dev.arcbreak;
  requires dev.arcbreak.input;
  requires static transitive org.jspecify;

  exports dev.arcbreak.stream;
  exports dev.arcbreak.stream.dicut;
  exports dev.arcbreak.stream.rank;
  exports dev.arcbreak.stream.source;
}
