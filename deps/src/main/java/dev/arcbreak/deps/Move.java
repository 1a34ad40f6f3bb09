package dev.arcbreak.deps;

/** A suggestion to move a top-level class, with all that is nested in it, to another package. */
public final class Move {
  private final String className;
  private final String toPackage;
  private final long weight;

  Move(String className, String toPackage, long weight) {
    this.className = className;
    this.toPackage = toPackage;
    this.weight = weight;
  }

  /** Returns the class's full name before the move. */
  public String className() {
    return className;
  }

  /** Returns the package that it should move to. */
  public String toPackage() {
    return toPackage;
  }

  /** Returns the weight of the lightest cut that was found after this move and those before it. */
  public long weight() {
    return weight;
  }

  @Override
  public String toString() {
    return "move "
        + className
        + " to "
        + toPackage
        + ", which leaves a cut of "
        + Phrases.number(weight);
  }
}
