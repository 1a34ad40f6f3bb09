package dev.arcbreak.deps;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The patterns of {@link DependencyReader#include} or of its opposite. */
final class NameFilter {
  private static final class Rule {
    final String text;
    final Pattern ofNames;
    final Pattern ofPaths;
    boolean used;

    Rule(String text) {
      this.text = text;
      String path = text.strip().replace('\\', '/').replaceAll("^\\./(?=.)|/+$", "");
      ofNames = compile(path.replace('/', '.').replaceAll("\\.+$", ""), "([.$].*)?");
      ofPaths = compile(path, "(/.*)?");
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

  NameFilter(List<String> patterns) {
    rules = patterns.stream().map(Rule::new).toList();
  }

  /** Takes a dotted name, a jar's name, and the path of a module or file; each may be empty. */
  boolean matches(String name, String jar, String path) {
    boolean any = false;
    for (Rule rule : rules) {
      boolean hit =
          (!name.isEmpty() && rule.ofNames.matcher(name).matches())
              || (rule.text.endsWith(".jar") && rule.ofNames.matcher(jar).matches())
              || (!path.isEmpty() && rule.ofPaths.matcher(path).matches());
      rule.used |= hit;
      any |= hit;
    }
    return any;
  }

  /** The patterns that have matched nothing so far. */
  List<String> unused() {
    return rules.stream().filter(rule -> !rule.used).map(rule -> rule.text).toList();
  }
}
