package dev.arcbreak.deps;

import dev.arcbreak.text.Figures;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A suggestion to move a top-level class, with all that is nested in it, to another package.
 *
 * @param className its full name before the move
 * @param companions the classes of its package that move with it
 * @param toPackage where they go; for a new package, a name that is free
 * @param place {@code existing}, or where a new package lies among the layers: {@code top}, {@code
 *     bottom} or {@code between}
 * @param madePublic the classes and members that must become public
 * @param weight that of the lightest cut that was found after this move and those before it
 */
public record Move(
    String className,
    List<String> companions,
    String toPackage,
    String place,
    List<String> madePublic,
    long weight) {

  /** Says what to do, with each name as the function gives it. */
  String advice(UnaryOperator<String> name) {
    String destination =
        switch (place) {
          case "existing" -> "";
          case "between" -> "a new package, such as ";
          default -> "a new package at the " + place + ", such as ";
        };
    return "move "
        + name.apply(className)
        + (companions.isEmpty() ? "" : " with " + list(companions, name))
        + " to "
        + destination
        + name.apply(toPackage)
        + (madePublic.isEmpty() ? "" : ", and make " + list(madePublic, name) + " public");
  }

  private static String list(List<String> names, UnaryOperator<String> name) {
    String last = name.apply(names.get(names.size() - 1));
    String others =
        names.stream().limit(names.size() - 1L).map(name).collect(Collectors.joining(", "));
    return others.isEmpty() ? last : others + " and " + last;
  }

  @Override
  public String toString() {
    return advice(name -> name) + ", which leaves a cut of " + Figures.number(weight);
  }
}
