import org.jspecify.annotations.NullMarked;

/** Supplies {@code Solver.exact} and {@code Solver.allOptima}. It has no API of its own. */
@NullMarked
@SuppressWarnings("requires-automatic") // OR-Tools has no module descriptor.
module dev.arcbreak.exact {
  requires com.google.protobuf;
  requires com.sun.jna;
  requires dev.arcbreak;
  requires ortools.java;

  provides dev.arcbreak.engine.Prover with
      dev.arcbreak.exact.ExactProver;
}
