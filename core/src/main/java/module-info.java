import org.jspecify.annotations.NullMarked;

/** Minimum feedback arc sets. Start at {@link dev.arcbreak.Arcbreak#solver()}. */
@NullMarked
module dev.arcbreak {
  requires static transitive org.jspecify;

  exports dev.arcbreak;
}
