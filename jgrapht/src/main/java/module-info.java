import org.jspecify.annotations.NullMarked;

/** Feedback arc sets of JGraphT graphs. Start at {@link dev.arcbreak.jgrapht.FeedbackArcSet}. */
@NullMarked
module dev.arcbreak.jgrapht {
  requires transitive dev.arcbreak;
  requires transitive org.jgrapht.core;
  requires static transitive org.jspecify;

  exports dev.arcbreak.jgrapht;
}
