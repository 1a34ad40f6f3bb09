package dev.arcbreak.deps;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which classes the patterns of {@link DependencyReader#include} and its opposite admit. */
final class NameFilter {
  private static final class Rule {
    final String text;
    final Pattern pattern;
    final Pattern ofModule;
    boolean used;

    Rule(String text) {
      this.text = text;
      String dotted = text.strip().replace('/', '.').replaceAll("\\.+$", "");
      pattern = compile(dotted, "([.$].*)?");
      ofModule = compile(text.strip(), "(/.*)?");
    }

    private static Pattern compile(String glob, String ending) {
      return Pattern.compile(
          Arrays.stream(glob.split("\\*+", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*", "", ending)));
    }
  }

  private final List<Rule> includes;
  private final List<Rule> excludes;

  NameFilter(List<String> includes, List<String> excludes) {
    this.includes = includes.stream().map(Rule::new).toList();
    this.excludes = excludes.stream().map(Rule::new).toList();
  }

  /** Takes a class name with slashes, and the name of its jar and module or else "". */
  boolean admits(String className, String jar, String module) {
    if (includes.isEmpty() && excludes.isEmpty()) {
      return true;
    }
    String name = className.replace('/', '.');
    boolean excluded = matches(excludes, name, jar, module);
    return (includes.isEmpty() || matches(includes, name, jar, module)) && !excluded;
  }

  private static boolean matches(List<Rule> rules, String name, String jar, String module) {
    boolean any = false;
    for (Rule rule : rules) {
      boolean hit =
          rule.pattern.matcher(name).matches()
              || (rule.text.endsWith(".jar") && rule.pattern.matcher(jar).matches())
              || (!module.isEmpty() && rule.ofModule.matcher(module).matches());
      rule.used |= hit;
      any |= hit;
    }
    return any;
  }

  /** The patterns that have matched nothing so far. */
  List<String> unused() {
    return Stream.concat(includes.stream(), excludes.stream())
        .filter(rule -> !rule.used)
        .map(rule -> rule.text)
        .toList();
  }
}
