package dev.arcbreak.io.dot;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tools that write a graph for each module, and one vertex under two names. jdeps adds the
 * archive to each head, as in {@code shop.ui (shop.jar)}, and Maven adds the scope.
 *
 * @param attribute that of an arc, which holds what was added to its head
 * @param name matches a name with an addition, and has a group for each of the two
 */
record DotNames(String tool, String attribute, Pattern name) {
  private static final Pattern BY_JDEPS =
      Pattern.compile(
          "\\s*digraph \"(?:[^\"\\n]*+\" \\{\\s*+// Path: |summary\" \\{\\s*+\"[^\"\\n]*+\" ++-> \")");
  private static final Pattern BY_MAVEN =
      Pattern.compile("digraph \"[^\":\\s]++(?::[^\":\\s]++){3,4}\" \\{");

  static @Nullable DotNames of(String head) {
    if (BY_JDEPS.matcher(head).lookingAt()) {
      return new DotNames("jdeps", "archive", Pattern.compile("(.+?) \\((.*)\\)"));
    }
    String scopes = "(.+):((?:compile|provided|runtime|test|system|import)(?: \\(optional\\))?)";
    // One module's tree names nothing twice.
    return head.contains(":") && BY_MAVEN.matcher(head).results().count() > 1
        ? new DotNames("Maven", "scope", Pattern.compile(scopes))
        : null;
  }
}
