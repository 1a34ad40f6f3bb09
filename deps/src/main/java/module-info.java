import org.jspecify.annotations.NullMarked;

/** Dependency graphs of Java bytecode. Start at {@link dev.arcbreak.deps.Dependencies#reader()}. */
@NullMarked
module dev.arcbreak.deps {
  requires transitive dev.arcbreak;
  requires org.objectweb.asm;

  exports dev.arcbreak.deps;
}
