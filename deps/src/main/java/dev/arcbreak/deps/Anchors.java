package dev.arcbreak.deps;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the top-level classes that must stay in their packages, because they use or offer what is
 * open only within the package. Where the class files leave doubt, a class stays.
 */
final class Anchors {
  private final ClassPath classPath;
  private final Set<String> anchored = new HashSet<>();
  private final Map<String, List<ClassInfo>> lineages = new HashMap<>();

  /** By package and value, the classes that have a constant which is not public. */
  private final Map<List<Object>, List<String>> constantOwners = new HashMap<>();

  private Anchors(ClassPath classPath) {
    this.classPath = classPath;
  }

  /** Takes classes that were read in detail, and returns names with slashes. */
  static Set<String> in(ClassPath classPath) {
    Anchors anchors = new Anchors(classPath);
    for (ClassInfo info : classPath.classes()) {
      for (Object value : access(info).hiddenConstants) {
        anchors
            .constantOwners
            .computeIfAbsent(List.of(packageOf(info), value), key -> new ArrayList<>())
            .add(info.name());
      }
    }
    for (ClassInfo info : classPath.classes()) {
      anchors.examineClass(info);
      anchors.examineTypes(info);
      access(info).uses.forEach(use -> anchors.examineUse(info, use));
      anchors.examineOverrides(info);
    }
    return anchors.anchored;
  }

  private static Access access(ClassInfo info) {
    return Objects.requireNonNull(info.access());
  }

  private static String packageOf(ClassInfo info) {
    return Grouping.packageName(info.name());
  }

  /** Anchors both classes, unless they would move together. */
  private void tie(String one, String other) {
    String first = classPath.topLevelOf(one);
    String second = classPath.topLevelOf(other);
    if (!first.equals(second)) {
      anchored.add(first);
      anchored.add(second);
    }
  }

  private void examineClass(ClassInfo info) {
    // Native code is linked by the class's full name.
    if (access(info).hasNativeMethod
        || info.name().endsWith("package-info")
        || packageOf(info).equals(Grouping.UNNAMED)) {
      anchored.add(classPath.topLevelOf(info.name()));
    }
    for (Object value : access(info).untracedConstants) {
      for (String owner : constantOwners.getOrDefault(List.of(packageOf(info), value), List.of())) {
        tie(info.name(), owner);
      }
    }
  }

  private void examineTypes(ClassInfo info) {
    Set<String> types = new HashSet<>(access(info).localTypes);
    for (Reference reference : info.references()) {
      types.add(reference.target);
      // Outside a named module, a sealed type and its subclasses must share a package.
      if (reference.kind() == Reference.Kind.PERMITS) {
        tie(info.name(), reference.target);
      }
    }
    for (String type : types) {
      ClassInfo used = classPath.named(type);
      if (Grouping.packageName(type).equals(packageOf(info))
          && (used == null || !access(used).isPublic)) {
        tie(info.name(), type);
      }
      // A use of an inlined constant shows only as a mention of its class or a subclass.
      for (ClassInfo owner : lineage(type)) {
        if (packageOf(owner).equals(packageOf(info)) && !access(owner).hiddenConstants.isEmpty()) {
          tie(info.name(), owner.name());
        }
      }
    }
  }

  private void examineUse(ClassInfo user, Access.Use use) {
    List<ClassInfo> lineage = lineage(use.owner());
    for (ClassInfo declarer : lineage) {
      Integer flags = access(declarer).members.get(use.member());
      if (flags == null) {
        continue;
      }
      if (Modifier.isPublic(flags) || !packageOf(declarer).equals(packageOf(user))) {
        return;
      }
      if (!Modifier.isProtected(flags)) {
        // A package-private member is not inherited across a package's border.
        lineage.stream()
            .filter(heir -> isA(heir.name(), declarer))
            .forEach(heir -> tie(heir.name(), declarer.name()));
        tie(user.name(), declarer.name());
      } else if (!isOpenAsSubclass(user, use, declarer, flags)) {
        tie(user.name(), declarer.name());
      }
      return;
    }
  }

  /** Tells whether a protected member could be used so from another package (JLS 6.6.2). */
  private boolean isOpenAsSubclass(ClassInfo user, Access.Use use, ClassInfo declarer, int flags) {
    if (!isA(user.name(), declarer)) {
      return false;
    }
    if (use.member().startsWith("<init>")) {
      return !access(user).created.contains(use.owner());
    }
    return Modifier.isStatic(flags) || use.bySuper() || isA(use.owner(), user);
  }

  /** A package-private method is overridden only from within its package. */
  private void examineOverrides(ClassInfo info) {
    for (ClassInfo ancestor : lineage(info.name())) {
      for (String member : access(info).members.keySet()) {
        int flags = access(ancestor).members.getOrDefault(member, Modifier.PUBLIC);
        boolean packagePrivate =
            (flags & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) == 0;
        if (packagePrivate && member.contains("(") && !member.startsWith("<")) {
          tie(info.name(), ancestor.name());
        }
      }
    }
  }

  private boolean isA(String type, ClassInfo ancestor) {
    return lineage(type).stream().anyMatch(each -> each.name().equals(ancestor.name()));
  }

  /** The class and those of its supertypes that were read, superclasses before interfaces. */
  private List<ClassInfo> lineage(String type) {
    return lineages.computeIfAbsent(type, this::walkUp);
  }

  private List<ClassInfo> walkUp(String type) {
    List<ClassInfo> lineage = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    ClassInfo next = classPath.named(type);
    while (next != null && seen.add(next.name())) {
      lineage.add(next);
      next = classPath.named(access(next).supertypes.stream().findFirst().orElse(""));
    }
    for (int i = 0; i < lineage.size(); i++) {
      for (String supertype : access(lineage.get(i)).supertypes) {
        ClassInfo info = classPath.named(supertype);
        if (info != null && seen.add(supertype)) {
          lineage.add(info);
        }
      }
    }
    return lineage;
  }
}
