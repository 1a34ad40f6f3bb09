package dev.arcbreak.io.dot;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The tools that write one vertex under two names. jdeps adds the archive to each head, as in
 * {@code shop.ui (shop.jar)}, and Maven adds the scope to a module that another one depends on.
 */
enum DotNames {
  PLAIN("", ""),
  JDEPS("jdeps", "archive"),
  MAVEN("Maven", "scope");

  private static final Pattern BY_JDEPS =
      Pattern.compile(
          "\\s*digraph \"(?:[^\"\\n]*+\" \\{\\s*+// Path: |summary\" \\{\\s*+\"[^\"\\n]*+\" ++-> \")");
  private static final Pattern MAVEN_GRAPH =
      Pattern.compile("digraph \"[^\":\\s]++(?::[^\":\\s]++){3,4}\" \\{");
  private static final List<String> SCOPES =
      List.of("compile", "provided", "runtime", "test", "system", "import");

  final String tool;

  /** The attribute of an arc that holds what was added to its head. */
  final String attribute;

  DotNames(String tool, String attribute) {
    this.tool = tool;
    this.attribute = attribute;
  }

  /** One Maven module's tree names nothing twice. */
  static DotNames of(String head) {
    if (BY_JDEPS.matcher(head).lookingAt()) {
      return JDEPS;
    }
    return head.contains(":") && MAVEN_GRAPH.matcher(head).results().count() > 1 ? MAVEN : PLAIN;
  }

  /** The length of a name without its addition. */
  int bareLength(String name) {
    if (this == JDEPS) {
      int opening = name.indexOf(" (");
      return opening > 0 && name.endsWith(")") ? opening : name.length();
    }
    int colon = name.lastIndexOf(':');
    return this == MAVEN
            && colon > 0
            && SCOPES.contains(name.substring(colon + 1).replace(" (optional)", ""))
        ? colon
        : name.length();
  }

  String addition(String name) {
    int bare = bareLength(name);
    if (bare == name.length()) {
      return "";
    }
    return this == JDEPS ? name.substring(bare + 2, name.length() - 1) : name.substring(bare + 1);
  }
}
