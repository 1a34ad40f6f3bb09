package dev.arcbreak.deps;

import dev.arcbreak.deps.Grouping.Member;
import dev.arcbreak.deps.Reading.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The source of references that other tools found. */
final class Imports {
  /** Tells the files of one folder from dotted names. */
  private static final Pattern SOURCE_FILE =
      Pattern.compile("\\.([cm]?[jt]sx?|vue|svelte|py|rb|php|go|rs|dart|[ch](pp)?)$");

  private Imports() {}

  static Dependencies read(Collection<String> names, List<Import> imports, Scope given)
      throws BytecodeException {
    if (given.level() == Level.JAR || given.release > 0) {
      throw new BytecodeException("the level jar and a release are for classes, not for a graph");
    }
    Map<String, List<Reference>> held = new LinkedHashMap<>();
    names.forEach(name -> held.put(plain(name), new ArrayList<>()));
    for (Import each : imports) {
      String from = plain(each.from());
      String to = plain(each.to());
      held.computeIfAbsent(to, name -> new ArrayList<>());
      Reference.Site site = new Reference.Site(from, plain(each.file()), "");
      held.computeIfAbsent(from, name -> new ArrayList<>())
          .add(new Reference(site, each.line(), Reference.Kind.USES, to, "", each));
    }
    if (held.isEmpty()) {
      throw new BytecodeException("the graph is empty; see if its tool found your sources");
    }
    boolean paths =
        held.keySet().stream().anyMatch(name -> name.contains("/"))
            || 2 * held.keySet().stream().filter(SOURCE_FILE.asPredicate()).count() > held.size();
    Scope scope = given.saysWhatAVertexIs() ? given : given.with(s -> s.givenLevel = Level.CLASS);
    Reading reading =
        new Reading(paths ? Source.PATHS : Source.DOTTED_NAMES, List.of(), scope, null);
    boolean byParent = scope.level() == Level.PACKAGE && !scope.isGrouped();
    Set<String> parents = new HashSet<>();
    if (byParent) {
      held.keySet().forEach(name -> parents.add(parentOf(name, reading.separator())));
    }
    List<Member> members = new ArrayList<>();
    held.forEach(
        (name, references) -> {
          // A Python package is a module as well, and belongs to itself.
          boolean stands = !byParent || parents.contains(name);
          String unit = stands ? name : parentOf(name, reading.separator());
          members.add(new Member(name, unit, "", "", references));
        });
    return new Grouping(reading, members).nonEmpty().dependencies(new Omissions(), List.of());
  }

  /** One spelling on every system, so that a baseline holds on all. */
  static String plain(String path) {
    String slashed = path.replace('\\', '/');
    return slashed.startsWith("./") ? slashed.substring(2) : slashed;
  }

  private static String parentOf(String name, char separator) {
    int end = name.lastIndexOf(separator);
    return end > 0 ? name.substring(0, end) : separator == '/' ? "." : name;
  }
}
