package dev.arcbreak.deps;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The patterns of {@link DependencyReader#include} or of its opposite. */
final class NameFilter {
  private record Rule(String text, Pattern ofNames, Pattern ofPaths) {
    static Rule of(String text) {
      String path = text.strip().replace('\\', '/').replaceAll("^\\./(?=.)|/+$", "");
      String name = path.replace('/', '.').replaceAll("\\.+$", "");
      return new Rule(text, compile(name, "([.$].*)?"), compile(path, "(/.*)?"));
    }

    /** As in a shell's glob, two stars and a slash may also stand for no folder at all. */
    private static Pattern compile(String glob, String ending) {
      return Pattern.compile(
          Arrays.stream(glob.split("\\*\\*/", -1))
              .map(part -> Pattern.quote(part).replaceAll("\\*+", "\\\\E.*\\\\Q"))
              .collect(Collectors.joining("(.*/)?", "", ending)));
    }
  }

  private final List<Rule> rules;

  /** The patterns that have matched nothing so far. */
  final Set<String> unused;

  NameFilter(List<String> patterns) {
    rules = patterns.stream().map(Rule::of).toList();
    unused = new LinkedHashSet<>(patterns);
  }

  /** Takes a dotted name, a jar's name, and the path of a module or file; each may be empty. */
  boolean matches(String name, String jar, String path) {
    boolean any = false;
    for (Rule rule : rules) {
      if ((!name.isEmpty() && rule.ofNames.matcher(name).matches())
          || (rule.text.endsWith(".jar") && rule.ofNames.matcher(jar).matches())
          || (!path.isEmpty() && rule.ofPaths.matcher(path).matches())) {
        unused.remove(rule.text);
        any = true;
      }
    }
    return any;
  }
}
