package dev.arcbreak.deps;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Groups classes or files into the vertices of a {@link Scope}, and their references into arcs. */
final class Grouping {
  static final int OUTSIDE = -1;
  static final String UNNAMED = "<unnamed>";

  /**
   * A class or a file.
   *
   * @param name what references call it
   * @param unit what the scope's level makes of it, before any depth or slices
   * @param jar the name of its jar or module, or empty
   * @param module the folder of its module, or empty
   */
  record Member(String name, String unit, String jar, String module, List<Reference> references) {}

  private final Reading reading;
  private final Scope scope;
  private final List<Member> members;
  private final NameFilter includes;
  private final NameFilter excludes;
  private final List<String> names;
  private final Map<String, Integer> vertexOfGroup = new HashMap<>();
  private final Map<String, Integer> vertexOfName = new HashMap<>();

  /** By jar and name, the classes that an earlier module has too. */
  private final Map<List<String>, Integer> vertexOfCopy = new HashMap<>();

  private final Set<String> units = new HashSet<>();
  private final int[] vertexOfMember;
  private int unsliced;

  Grouping(Reading reading, List<Member> members) {
    this.reading = reading;
    this.members = members;
    scope = reading.scope();
    includes = new NameFilter(scope.includes);
    excludes = new NameFilter(scope.excludes);
    List<@Nullable String> groups = new ArrayList<>();
    for (Member member : members) {
      boolean admitted = admits(member.name(), member.jar(), member.module());
      String group = admitted ? groupOf(member.unit()) : null;
      unsliced += admitted && group == null ? 1 : 0;
      groups.add(group);
      units.add(member.unit());
    }
    names = groups.stream().filter(Objects::nonNull).distinct().sorted().toList();
    names.forEach(name -> vertexOfGroup.put(name, vertexOfGroup.size()));
    vertexOfMember = groups.stream().mapToInt(this::vertexOfGroup).toArray();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Integer first = vertexOfName.putIfAbsent(member.name(), vertexOfMember[i]);
      if (first != null) {
        vertexOfCopy.put(List.of(member.jar(), member.name()), vertexOfMember[i]);
        vertexOfName.put(member.name(), first == OUTSIDE ? vertexOfMember[i] : first);
      }
    }
  }

  /** Tells whether the patterns admit a member of this name in that jar and module. */
  boolean admits(String name, String jar, String module) {
    if (scope.includes.isEmpty() && scope.excludes.isEmpty()) {
      return true;
    }
    boolean isPath = reading.source() == Reading.Source.PATHS;
    String dotted = isPath ? "" : name.replace('/', '.');
    String path = isPath ? name : module;
    boolean excluded = excludes.matches(dotted, jar, path);
    return (scope.includes.isEmpty() || includes.matches(dotted, jar, path)) && !excluded;
  }

  List<String> names() {
    return names;
  }

  @Nullable String groupOf(String unit) {
    return scope.groupOf(unit, reading.separator());
  }

  int vertexOfGroup(@Nullable String group) {
    return vertexOfGroup.getOrDefault(group, OUTSIDE);
  }

  int vertexOf(String name) {
    Integer known = vertexOfName.get(name);
    return known != null ? known : vertexOfName.computeIfAbsent(name, this::vertexOfUnread);
  }

  /** A class that was not read still belongs to its package, if other classes of that were. */
  private int vertexOfUnread(String className) {
    String own = packageName(className);
    boolean known = scope.level() == Level.PACKAGE && units.contains(own);
    int vertex = known ? vertexOfGroup(groupOf(own)) : OUTSIDE;
    return vertex != OUTSIDE && admits(className, "", "") ? vertex : OUTSIDE;
  }

  /** Takes a class name with slashes. */
  static String packageName(String className) {
    int end = className.lastIndexOf('/');
    return end < 0 ? UNNAMED : className.substring(0, end).replace('/', '.');
  }

  /** Refuses options that leave nothing to look at. */
  Grouping nonEmpty() throws BytecodeException {
    if (names.isEmpty()) {
      String member = reading.source().member;
      throw new BytecodeException(
          (unsliced > 0
                  ? "no %s matches the slices; in their pattern * is one name and .. is any number of names"
                      .formatted(reading.source().group)
                  : "the patterns leave no %s; a pattern is the name of a %s or %s, in which * stands for any text"
                      .formatted(member, reading.source().group, member))
              + ", and one "
              + member
              + " here is "
              + members.get(0).name().replace('/', reading.separator()));
    }
    return this;
  }

  Dependencies dependencies(Omissions earlier, List<String> uncompiled) {
    List<Reference> references = new ArrayList<>();
    IntList users = new IntList();
    IntList used = new IntList();
    int[] memberCounts = new int[names.size()];
    for (int i = 0; i < members.size(); i++) {
      int from = vertexOfMember[i];
      if (from == OUTSIDE) {
        continue;
      }
      memberCounts[from]++;
      for (Reference reference : members.get(i).references()) {
        int to = vertexOf(reference.target);
        if (!vertexOfCopy.isEmpty()) {
          to = vertexOfCopy.getOrDefault(List.of(members.get(i).jar(), reference.target), to);
        }
        if (to != OUTSIDE && to != from) {
          references.add(reference);
          users.add(from);
          used.add(to);
        }
      }
    }
    Arcs ends = new Arcs(names.size(), users.toArray(), used.toArray(), null);
    return new Dependencies(
        reading, names, references, ends, memberCounts, omissions(earlier, uncompiled));
  }

  private Omissions omissions(Omissions earlier, List<String> uncompiled) {
    Omissions all = earlier.copy();
    if (unsliced > 0) {
      all.leftOut().add(Figures.number(unsliced) + " in no slice");
    }
    for (String module : uncompiled) {
      if (!excludes.matches("", "", module)) {
        all.gap(
            "the module %s is not compiled or out of date, so it was not read; compile it, or exclude %s"
                .formatted(module, module));
      }
    }
    if (scope.shared && !includes.unused.isEmpty()) {
      new SourceFiles(reading.scope().root)
          .classNames()
          .forEach(name -> includes.matches(name, "", ""));
    }
    String noMatch = "the pattern %s matches no " + reading.source().member;
    includes.unused.forEach(text -> all.gap(noMatch.formatted(text) + "; correct or remove it"));
    // With nothing to leave out, no less is checked.
    excludes.unused.forEach(text -> all.warnings().add(noMatch.formatted(text)));
    return all;
  }
}
