package dev.arcbreak.io.json;

import org.jspecify.annotations.Nullable;

/**
 * Where one tool's JSON keeps its vertices and arcs, in paths as {@link JsonPaths} describes them.
 * {@link JsonShapes} lists the known ones.
 */
sealed interface JsonShape {
  /**
   * A list of nodes and a list of links, both below a root.
   *
   * @param nodes may be the same as {@code links}, which their ends then tell apart
   * @param details the field of a link that holds its attributes, or nothing
   */
  record Links(String title, String root, String nodes, String links, String details, Fields fields)
      implements JsonShape {}

  /** The fields that name a node and a link's ends, and that which tells parallel links apart. */
  record Fields(String id, String from, String to, String key) {
    static final Fields USUAL =
        new Fields(
            "id key name label data.id",
            "source from data.source src sourceId source_id fromNode",
            "target to data.target dst targetId target_id toNode",
            "key");
    static final Fields GRAPHLIB = new Fields("v", "v", "w", "name");

    /** Its nodes hold nodes, ports and links, and a link may have many ends. */
    static final Fields ELK = new Fields("id", "sources source", "targets target", "");
  }

  /**
   * Lists of dependencies for each module. A module in an object is named by its key, and so is a
   * dependency.
   *
   * @param more the entry of a new module in a copy, or for a tool where its vertices are described
   */
  record Dependencies(
      String title,
      Kind kind,
      String modules,
      String name,
      String lists,
      String target,
      String more)
      implements JsonShape {
    /** The format of a module with its dependencies; null if the file is not written back. */
    @Nullable String entry() {
      return more.contains("%s") ? more : null;
    }

    String catalogue() {
      return entry() == null ? more : "";
    }
  }

  /** What sets some lists of dependencies apart. */
  enum Kind {
    /** A tool's report. */
    REPORT,
    /** Anybody's lists, in which a dependency may have a weight. */
    OWN,
    /** Each dependency is a module too, has a version, and may recur with all that is below it. */
    NPM,
    /** The catalogue has each package's dependencies as declared, by name and with their kind. */
    CARGO,
    /** Services also depend on those whose network, volumes or namespaces they use. */
    COMPOSE
  }

  /** A file that is recognised only to say what to do. */
  record Refused(String advice) implements JsonShape {}
}
