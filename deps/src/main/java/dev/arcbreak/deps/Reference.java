package dev.arcbreak.deps;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One place where a class uses another. Class names are binary names, such as {@code a.B$C}. For an
 * {@link Import}, the two classes are its paths or dotted names.
 */
public final class Reference {
  /** How the other class is used. */
  public enum Kind {
    /** As superclass or interface. */
    INHERITS("inherits from"),
    /** As a permitted subclass of a sealed type. */
    PERMITS("permits"),
    /** In the declaration of a field, a method or a type parameter. */
    DECLARES("is declared with"),
    /** As an annotation, or as a value in one. */
    ANNOTATES("is annotated with"),
    /** By a constructor call. */
    CREATES("creates"),
    /** By a method call or method reference. */
    CALLS("calls"),
    /** By reading a field. */
    READS("reads"),
    /** By assigning a field. */
    WRITES("writes"),
    /** In a cast, {@code instanceof}, {@code catch}, array creation or class literal. */
    NAMES("names"),
    /**
     * In no other way than as the type of a value, the owner of an inlined constant, or in code
     * that the compiler wrote. This counts once for each pair of classes.
     */
    IMPLIES("indirectly uses"),
    /** By an {@link Import}. */
    USES("uses");

    private final String verb;

    Kind(String verb) {
      this.verb = verb;
    }
  }

  /** The source; names have slashes here, and are empty where unknown. */
  record Site(String className, String sourceFile, String member) {}

  final Site site;
  final String target;
  final @Nullable Import imported;
  private final String targetMember;
  private final Kind kind;
  private final int line;

  Reference(
      Site site,
      int line,
      Kind kind,
      String target,
      String targetMember,
      @Nullable Import imported) {
    this.site = site;
    this.line = line;
    this.kind = kind;
    this.target = target;
    this.targetMember = targetMember;
    this.imported = imported;
  }

  Reference at(Site other, int otherLine) {
    return new Reference(other, otherLine, kind, target, targetMember, imported);
  }

  BigDecimal weight() {
    return imported == null ? BigDecimal.ONE : imported.weight();
  }

  /** What a reader would open to see the reference: a top-level class, or a file. */
  String holder() {
    return outermost(fromClass());
  }

  /** The same for what it uses. */
  String used() {
    return outermost(toClass());
  }

  private String outermost(String name) {
    int nested = imported != null ? -1 : name.indexOf('$', name.lastIndexOf('.') + 2);
    return nested < 0 ? name : name.substring(0, nested);
  }

  private String shown(String name) {
    return imported != null ? name : name.replace('/', '.');
  }

  /** Returns the class that holds the reference. */
  public String fromClass() {
    return shown(site.className());
  }

  /** Returns the field or method that holds it; a lambda counts as the method around it. */
  public Optional<String> fromMember() {
    return known(site.member());
  }

  /** Returns the class that is used. */
  public String toClass() {
    return shown(target);
  }

  /** Returns the field or method that is used, if it is one. */
  public Optional<String> toMember() {
    return known(targetMember);
  }

  /** Returns how the class is used. */
  public Kind kind() {
    return kind;
  }

  /** Returns the source file, if it is known. A compiler records its name without folders. */
  public Optional<String> sourceFile() {
    return known(site.sourceFile());
  }

  /** Returns the line in that file. Compilers record none for declarations. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  private static Optional<String> known(String name) {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** Returns a line such as {@code db.Store.save(Store.java:12) calls ui.View.show}. */
  @Override
  public String toString() {
    String atLine = line > 0 ? ":" + line : "";
    if (imported != null) {
      return sourceFile().orElse(fromClass()) + atLine + " uses " + toClass();
    }
    return fromClass()
        + fromMember().map(member -> "." + member).orElse("")
        + sourceFile().map(file -> "(" + file + atLine + ")").orElse("")
        + (" " + kind.verb + " " + toClass())
        + toMember().map(member -> "." + member).orElse("");
  }
}
