import org.jspecify.annotations.NullMarked;

/** Rankings from games, ballots and matrices. Start at {@link dev.arcbreak.rank.Results}. */
@NullMarked
module dev.arcbreak.rank {
  requires transitive dev.arcbreak;
  requires transitive dev.arcbreak.io;
  requires transitive dev.arcbreak.result;
  requires static transitive org.jspecify;
  requires dev.arcbreak.report;

  exports dev.arcbreak.rank;
  exports dev.arcbreak.rank.report;
}
