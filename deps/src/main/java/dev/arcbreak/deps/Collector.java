package dev.arcbreak.deps;

import dev.arcbreak.deps.Reference.Kind;
import dev.arcbreak.deps.Reference.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Gathers one class's references, each at the member and line that the scan has reached. */
final class Collector {
  private final String className;
  private final Interest interest;
  private final List<Reference> direct = new ArrayList<>();
  private final Map<String, Reference> implied = new LinkedHashMap<>();
  private final Set<String> impliedDescriptors = new HashSet<>();
  private final Set<String> declaredHere = new HashSet<>();
  private String sourceFile = "";
  private Site site;
  private boolean generated;
  int line;

  /** Null unless it is wanted. */
  final @Nullable Access access;

  Collector(String className, Interest interest) {
    this.className = className;
    this.interest = interest;
    access = interest.inAccess() ? new Access() : null;
    site = new Site(className, "", "");
  }

  /** ASM reports this after the supertypes, so their references get it here. */
  void sourceFile(String name) {
    sourceFile = name;
    site = new Site(className, name, "");
    direct.replaceAll(reference -> reference.at(site, 0));
    implied.replaceAll((type, reference) -> reference.at(site, 0));
  }

  /** Moves to a member, or to the class itself for an empty name. */
  void enter(String member, boolean compilerWritten) {
    site = new Site(className, sourceFile, member);
    generated = compilerWritten;
    line = 0;
    declaredHere.clear();
  }

  void note(Consumer<Access> fact) {
    if (access != null) {
      fact.accept(access);
    }
  }

  /** Takes a class name with slashes, or an array's descriptor. */
  void add(Kind kind, String type, String member) {
    if (type.startsWith("[")) {
      forEachClass(type, element -> add(kind == Kind.CALLS ? Kind.IMPLIES : kind, element, ""));
    } else if (interest.covers(className, type)) {
      if (generated || kind == Kind.IMPLIES) {
        if (!implied.containsKey(type)) {
          implied.put(type, new Reference(site, line, Kind.IMPLIES, type, "", null));
        }
      } else {
        boolean declaration = kind == Kind.DECLARES || kind == Kind.INHERITS;
        if (!declaration || declaredHere.add(type)) {
          direct.add(new Reference(site, line, kind, type, member, null));
        }
      }
    }
  }

  void addDescriptor(Kind kind, String descriptor) {
    if (kind != Kind.IMPLIES || impliedDescriptors.add(descriptor)) {
      forEachClass(descriptor, type -> add(kind, type, ""));
    }
  }

  /** Takes a generic signature. */
  void addSignature(Kind kind, @Nullable String signature) {
    if (signature == null) {
      return;
    }
    SignatureVisitor classes =
        new SignatureVisitor(Opcodes.ASM9) {
          @Override
          public void visitClassType(String name) {
            add(kind, name, "");
          }
        };
    try {
      new SignatureReader(signature).accept(classes);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      // Obfuscators write these and the JVM runs them; the plain descriptor still counts.
    }
  }

  /** Takes an annotation, and returns the visitor for its values. */
  AnnotationVisitor annotation(String descriptor) {
    addDescriptor(Kind.ANNOTATES, descriptor);
    return annotationValues();
  }

  AnnotationVisitor annotationValues() {
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(String name, Object value) {
        if (value instanceof Type type) {
          addDescriptor(Kind.ANNOTATES, type.getDescriptor());
        } else {
          note(own -> own.untraced(value));
        }
      }

      @Override
      public void visitEnum(String name, String descriptor, String value) {
        forEachClass(descriptor, type -> add(Kind.ANNOTATES, type, value));
      }

      @Override
      public AnnotationVisitor visitAnnotation(String name, String descriptor) {
        return annotation(descriptor);
      }

      @Override
      public AnnotationVisitor visitArray(String name) {
        return this;
      }
    };
  }

  private static void forEachClass(String descriptor, Consumer<String> action) {
    for (int at = descriptor.indexOf('L'); at >= 0; at = descriptor.indexOf('L', at)) {
      int end = descriptor.indexOf(';', at);
      action.accept(descriptor.substring(at + 1, end));
      at = end;
    }
  }

  List<Reference> references() {
    direct.forEach(reference -> implied.remove(reference.target));
    List<Reference> all = new ArrayList<>(direct);
    all.addAll(implied.values());
    return all;
  }
}
