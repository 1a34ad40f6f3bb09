package dev.arcbreak.deps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a class declares and touches, as far as Java's access rules care. Names have slashes, and a
 * member goes by its name followed by its descriptor.
 */
final class Access {
  /** A use of a member through the type that the source names, or through {@code super}. */
  record Use(String owner, String member, boolean bySuper) {}

  /** The superclass comes first, as when the JVM looks for a method. */
  final Set<String> supertypes = new LinkedHashSet<>();

  /** The flags of each field and method. */
  final Map<String, Integer> members = new HashMap<>();

  final Set<Use> uses = new HashSet<>();
  final Set<String> created = new HashSet<>();

  /** Types that only the table of local variables names. */
  final Set<String> localTypes = new HashSet<>();

  /** The values of its package-private and protected constants, which javac copies to users. */
  final Set<Object> hiddenConstants = new HashSet<>();

  /** The values of case labels and annotations, where such a copy leaves no trace of its owner. */
  final Set<Object> untracedConstants = new HashSet<>();

  boolean isPublic;
  boolean hasNativeMethod;
}
