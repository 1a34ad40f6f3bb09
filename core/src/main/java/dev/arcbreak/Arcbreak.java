package dev.arcbreak;

/**
 * The way in.
 *
 * <pre>{@code
 * var result = Arcbreak.solver().solve(imports, Import::from, Import::to, Import::count);
 * List<Import> remove = result.cut();
 * }</pre>
 */
public final class Arcbreak {
  private Arcbreak() {}

  /** Returns a solver with the default budget, seed 0 and every core. */
  public static Solver solver() {
    return new Solver(new Settings());
  }
}
