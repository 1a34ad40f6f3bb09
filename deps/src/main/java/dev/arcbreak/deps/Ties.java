package dev.arcbreak.deps;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/**
 * Finds the top-level classes that use what another opens only to its package. Where the class
 * files leave doubt, nothing can part the two. A package is examined when it is first asked about.
 * Class names have slashes.
 */
final class Ties {
  /** The opening of a tie that making something public would not undo. */
  static final String NO_OPENING = "";

  private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<]+)");

  /** A tie to another class, and the class or member that must become public to undo it. */
  record Tie(String other, String opening) {}

  /** The classes that cannot move at all. */
  final Set<String> pinned = new HashSet<>();

  private final ClassPath classPath;
  private final Map<String, Set<Tie>> ties = new HashMap<>();

  /** Methods, after their class, whose overriders would have to become public with them. */
  private final Set<String> overridden = new HashSet<>();

  private final Map<String, List<ClassInfo>> lineages = new HashMap<>();

  private final Map<String, List<ClassInfo>> unexamined;

  /** Takes classes that were read in detail. */
  Ties(ClassPath classPath) {
    this.classPath = classPath;
    unexamined = classPath.classes.stream().collect(Collectors.groupingBy(Ties::packageOf));
  }

  /** Finds the pinned classes, and the ties that no one package shows. It must come first. */
  void examineAcrossPackages() {
    classPath.copies.forEach(copy -> pinned.add(classPath.topLevelOf(copy.name())));
    for (ClassInfo info : classPath.classes) {
      examineClass(info);
      examineOverrides(info);
    }
  }

  Set<Tie> of(String topLevelClass) {
    List<ClassInfo> classes = unexamined.remove(Grouping.packageName(topLevelClass));
    if (classes != null) {
      examinePackage(classes);
    }
    return ties.getOrDefault(topLevelClass, Set.of());
  }

  private void examinePackage(List<ClassInfo> classes) {
    Map<Object, List<String>> constantOwners = new HashMap<>();
    for (ClassInfo info : classes) {
      for (Object value : access(info).hiddenConstants) {
        constantOwners.computeIfAbsent(value, key -> new ArrayList<>()).add(info.name());
      }
    }
    for (ClassInfo info : classes) {
      for (Object value : access(info).untracedConstants) {
        constantOwners
            .getOrDefault(value, List.of())
            .forEach(owner -> tie(info.name(), owner, NO_OPENING));
      }
      examineTypes(info);
      access(info).uses.forEach(use -> examineUse(info, use));
    }
  }

  private static Access access(ClassInfo info) {
    return Objects.requireNonNull(info.access());
  }

  private static String packageOf(ClassInfo info) {
    return Grouping.packageName(info.name());
  }

  private void tie(String one, String other, String opening) {
    String first = classPath.topLevelOf(one);
    String second = classPath.topLevelOf(other);
    if (!first.equals(second)) {
      ties.computeIfAbsent(first, key -> new HashSet<>()).add(new Tie(second, opening));
      ties.computeIfAbsent(second, key -> new HashSet<>()).add(new Tie(first, opening));
    }
  }

  private void examineClass(ClassInfo info) {
    // Native code is linked by the class's full name.
    if (access(info).members.values().stream().anyMatch(Modifier::isNative)
        || info.name().endsWith("package-info")
        || packageOf(info).equals(Grouping.UNNAMED)) {
      pinned.add(classPath.topLevelOf(info.name()));
    }
    for (Reference reference : info.references()) {
      // Outside a named module, a sealed type and its subclasses must share a package.
      if (reference.kind() == Reference.Kind.PERMITS) {
        tie(info.name(), reference.target, NO_OPENING);
      }
    }
  }

  private void examineTypes(ClassInfo info) {
    Set<String> types = new HashSet<>();
    info.references().forEach(reference -> types.add(reference.target));
    for (String signature : access(info).localSignatures) {
      CLASS_IN_SIGNATURE.matcher(signature).results().forEach(type -> types.add(type.group(1)));
    }
    String own = packageOf(info);
    for (String type : types) {
      ClassInfo used = classPath.named(type);
      if ((used == null || !access(used).isPublic) && Grouping.packageName(type).equals(own)) {
        tie(info.name(), type, used == null ? NO_OPENING : dotted(type));
      }
      // A use of an inlined constant shows only as a mention of its class or a subclass.
      for (ClassInfo owner : lineage(type)) {
        if (!access(owner).hiddenConstants.isEmpty() && packageOf(owner).equals(own)) {
          tie(info.name(), owner.name(), NO_OPENING);
        }
      }
    }
  }

  private void examineUse(ClassInfo user, Access.Use use) {
    String member = use.member();
    List<ClassInfo> lineage = lineage(use.owner());
    for (ClassInfo declarer : lineage) {
      Integer flags = access(declarer).members.get(member);
      if (flags == null) {
        continue;
      }
      if (Modifier.isPublic(flags)
          || Modifier.isPrivate(flags)
          || !packageOf(declarer).equals(packageOf(user))) {
        return;
      }
      String opening =
          overridden.contains(declarer.name() + "." + member)
              ? NO_OPENING
              : spelled(declarer.name(), member);
      if (!Modifier.isProtected(flags)) {
        // A package-private member is not inherited across a package's border.
        lineage.stream()
            .filter(heir -> isA(heir.name(), declarer))
            .forEach(heir -> tie(heir.name(), declarer.name(), opening));
        tie(user.name(), declarer.name(), opening);
      } else if (!isOpenAsSubclass(user, use, declarer, flags)) {
        tie(user.name(), declarer.name(), opening);
      }
      return;
    }
  }

  private static String dotted(String className) {
    return className.replace('/', '.').replace('$', '.');
  }

  /** Such as {@code a.B.count} or {@code a.B.add(String, int)}. */
  private static String spelled(String owner, String member) {
    int parameters = member.indexOf('(');
    if (parameters < 0) {
      return dotted(owner) + "." + member.substring(0, member.indexOf(':'));
    }
    String name = member.substring(0, parameters).replace("<init>", simple(owner));
    return Arrays.stream(Type.getArgumentTypes(member.substring(parameters)))
        .map(type -> simple(type.getClassName()))
        .collect(Collectors.joining(", ", dotted(owner) + "." + name + "(", ")"));
  }

  private static String simple(String className) {
    return dotted(className).substring(dotted(className).lastIndexOf('.') + 1);
  }

  /** Tells whether a protected member could be used so from another package (JLS 6.6.2). */
  private boolean isOpenAsSubclass(ClassInfo user, Access.Use use, ClassInfo declarer, int flags) {
    if (!isA(user.name(), declarer)) {
      return false;
    }
    if (use.name().equals("<init>")) {
      return !access(user).created.contains(use.owner());
    }
    return Modifier.isStatic(flags) || use.bySuper() || isA(use.owner(), user);
  }

  /** A package-private method is overridden only from within its package. */
  private void examineOverrides(ClassInfo info) {
    List<ClassInfo> lineage = lineage(info.name());
    for (ClassInfo ancestor : lineage.subList(1, lineage.size())) {
      for (String member : access(info).members.keySet()) {
        int flags = access(ancestor).members.getOrDefault(member, Modifier.PUBLIC);
        boolean hidden = !Modifier.isPublic(flags) && !Modifier.isPrivate(flags);
        if (hidden && member.contains("(") && !member.startsWith("<")) {
          overridden.add(ancestor.name() + "." + member);
          if (!Modifier.isProtected(flags)) {
            tie(info.name(), ancestor.name(), NO_OPENING);
          }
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
