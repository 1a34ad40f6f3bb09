package dev.arcbreak.deps;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a class declares and touches, as far as Java's access rules care. Names have slashes, and a
 * member goes by its name followed by its descriptor, for a field after a colon.
 */
final class Access {
  /** A use of a member through the type that the source names, or through {@code super}. */
  record Use(String owner, String name, String descriptor, boolean bySuper) {
    String member() {
      return Access.member(name, descriptor);
    }
  }

  /** The superclass comes first, as when the JVM looks for a method. */
  final List<String> supertypes = new ArrayList<>();

  /** The flags of each field and method. */
  final Map<String, Integer> members = new HashMap<>();

  final Set<Use> uses = new HashSet<>();
  final Set<String> created = new HashSet<>();

  /** The signatures in the table of local variables, which alone names some types. */
  final Set<String> localSignatures = new HashSet<>();

  /** The values of its package-private and protected constants, which javac copies to users. */
  final Set<Object> hiddenConstants = new HashSet<>();

  /** The values of case labels and annotations, where such a copy leaves no trace of its owner. */
  final Set<Object> untracedConstants = new HashSet<>();

  boolean isPublic;

  private static String member(String name, String descriptor) {
    return descriptor.startsWith("(") ? name + descriptor : name + ":" + descriptor;
  }

  void declare(int flags, String name, String descriptor, @Nullable Object constant) {
    members.put(member(name, descriptor), flags);
    if (constant != null && !Modifier.isPublic(flags) && !Modifier.isPrivate(flags)) {
      hiddenConstants.add(comparable(constant));
    }
  }

  void use(String owner, String name, String descriptor, boolean bySuper) {
    uses.add(new Use(owner, name, descriptor, bySuper));
  }

  /** Takes a constant, or an array of them. */
  void untraced(Object value) {
    boolean many = value.getClass().isArray();
    for (int i = 0; i < (many ? Array.getLength(value) : 1); i++) {
      untracedConstants.add(comparable(many ? Array.get(value, i) : value));
    }
  }

  /** A constant may be widened on its way, and a class file keeps small types as ints. */
  private static Object comparable(Object value) {
    if (value instanceof Character character) {
      return (double) character.charValue();
    } else if (value instanceof Boolean truth) {
      return truth ? 1.0 : 0.0;
    }
    return value instanceof Number number ? number.doubleValue() : value;
  }
}
