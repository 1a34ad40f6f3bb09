package dev.arcbreak.deps;

import dev.arcbreak.deps.Reading.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one class file says. Names have slashes.
 *
 * @param outer the class around it, or its own name at the top level
 * @param origin the jar or folder that holds it
 * @param release the Java release that this variant is for, or 0 for all
 * @param access what it declares and touches, if that was asked for
 */
record ClassInfo(
    String name,
    String outer,
    Origin origin,
    int release,
    List<Reference> references,
    @Nullable Access access) {
  /** Adds the references of another release's variant that this one does not have as well. */
  ClassInfo unitedWith(ClassInfo other) {
    Set<List<Object>> known = new HashSet<>();
    references.forEach(reference -> known.add(withoutLine(reference)));
    List<Reference> all = new ArrayList<>(references);
    other.references.stream().filter(r -> !known.contains(withoutLine(r))).forEach(all::add);
    return new ClassInfo(name, outer, origin, other.release, all, null);
  }

  private static List<Object> withoutLine(Reference r) {
    return List.of(r.fromMember(), r.kind(), r.target, r.toMember());
  }
}
