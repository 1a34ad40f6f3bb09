package dev.arcbreak.io.json;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where one tool's JSON keeps its vertices and arcs. {@link JsonShapes} lists the known ones. */
sealed interface JsonShape {
  /**
   * A list of nodes and a list of links.
   *
   * @param title what to tell the user, or nothing
   * @param nodes may be the same as {@code links}, which their ends then tell apart
   * @param key the field that tells parallel links apart
   * @param details the field of a link that holds its attributes, or nothing
   * @param nested whether nodes hold nodes, ports and links, and a link may have many ends
   */
  record Links(
      String title,
      String root,
      String nodes,
      String links,
      String id,
      String from,
      String to,
      String key,
      String details,
      boolean nested)
      implements JsonShape {}

  /**
   * A list of dependencies for each module. A module in an object is named by its key, and so is a
   * dependency.
   *
   * @param entry how a copy writes a new module with its dependencies; null if there is no copy
   * @param catalogue where vertices are described apart from their dependencies
   */
  record Dependencies(
      String title,
      String modules,
      String name,
      String list,
      String target,
      @Nullable String entry,
      String catalogue,
      Set<Trait> traits)
      implements JsonShape {}

  /** What sets some lists of dependencies apart. */
  enum Trait {
    /** A dependency may have a weight. */
    WEIGHTED,
    /** Each dependency is a module too, and may be repeated with all that is below it. */
    TREE,
    /** The tree stops short of each arc that would close a cycle. */
    HIDES_CYCLES,
    /** One name may come in several versions. */
    VERSIONED,
    /** The catalogue has each package's dependencies as declared, by name and with their kind. */
    DECLARED
  }

  /** A file that is recognised only to say what to do. */
  record Refused(String advice) implements JsonShape {}
}
