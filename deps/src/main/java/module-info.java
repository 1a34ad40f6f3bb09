import org.jspecify.annotations.NullMarked;

/** Dependency graphs of Java bytecode. Start at {@link dev.arcbreak.deps.Dependencies#reader()}. */
@NullMarked
module dev.arcbreak.deps {
  requires transitive dev.arcbreak;
  requires transitive dev.arcbreak.report;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.objectweb.asm;

  exports dev.arcbreak.deps;
}
