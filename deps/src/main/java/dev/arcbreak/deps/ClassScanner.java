package dev.arcbreak.deps;

import dev.arcbreak.deps.Reading.Origin;
import dev.arcbreak.deps.Reference.Kind;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypePath;

/** Finds the references in a class's declarations; {@link CodeScanner} does its methods. */
final class ClassScanner extends ClassVisitor {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int VERSION_OFFSET = 4;
  private static final int CONSTANT_CLASS = 7;
  private static final int CONSTANT_NAME_AND_TYPE = 12;
  private static final int CONSTANT_METHOD_TYPE = 16;

  private final String name;
  private final Collector found;
  private final Interest interest;
  private InlinedCalls inlined = InlinedCalls.NONE;
  private String outer;
  private boolean synthetic;

  private ClassScanner(String name, Interest interest) {
    super(Opcodes.ASM9);
    this.name = name;
    this.interest = interest;
    found = new Collector(name, interest);
    outer = name;
  }

  /** Throws some unchecked exception if the file is damaged, as ASM does. */
  static ClassInfo scan(byte[] bytes, Origin origin, int release, Interest interest) {
    if (ByteBuffer.wrap(bytes).getInt() != MAGIC) {
      throw new IllegalArgumentException("not a class file");
    }
    // ASM refuses releases newer than itself, though they seldom change the format.
    if (ByteBuffer.wrap(bytes).getChar(VERSION_OFFSET + 2) > Opcodes.V21) {
      ByteBuffer.wrap(bytes).putInt(VERSION_OFFSET, Opcodes.V21);
    }
    ClassReader reader = new ClassReader(bytes);
    ClassScanner scanner = new ClassScanner(reader.getClassName(), interest);
    reader.accept(scanner, ClassReader.SKIP_FRAMES);
    scanner.sweepConstants(reader);
    return new ClassInfo(
        scanner.name,
        scanner.outer,
        origin,
        release,
        scanner.found.references(),
        scanner.found.access);
  }

  /** Catches what no instruction shows, such as the owner of a constant that was inlined. */
  private void sweepConstants(ClassReader reader) {
    found.enter("", true);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == CONSTANT_CLASS) {
        found.add(Kind.IMPLIES, reader.readUTF8(at, buffer), "");
      } else if (tag == CONSTANT_NAME_AND_TYPE) {
        found.addDescriptor(Kind.IMPLIES, reader.readUTF8(at + 2, buffer));
      } else if (tag == CONSTANT_METHOD_TYPE) {
        found.addDescriptor(Kind.IMPLIES, reader.readUTF8(at, buffer));
      }
    }
  }

  @Override
  public void visit(
      int version,
      int access,
      String className,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    // javac marks package-info as synthetic, though people write its annotations.
    synthetic = isSynthetic(access) && !name.endsWith("package-info");
    found.enter("", synthetic);
    found.note(own -> own.isPublic = Modifier.isPublic(access));
    for (String type :
        Stream.concat(Stream.ofNullable(superName), Stream.of(interfaces)).toList()) {
      found.add(Kind.INHERITS, type, "");
      found.note(own -> own.supertypes.add(type));
    }
    found.addSignature(Kind.DECLARES, signature);
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    found.sourceFile(source == null ? "" : source);
    if (debug != null && interest.inInlined()) {
      inlined = new InlinedCalls(debug);
    }
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String method, @Nullable String descriptor) {
    outer = owner;
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outerName, @Nullable String simpleName, int access) {
    if (!inner.equals(name)) {
      return;
    }
    // The class's own flags call a protected class public.
    found.note(own -> own.isPublic = Modifier.isPublic(access));
    if (outerName != null) {
      outer = outerName;
    } else if (outer.equals(name) && name.lastIndexOf('$') > 0) {
      // Before Java 5, only its name told where a local class belongs.
      outer = name.substring(0, name.lastIndexOf('$'));
    }
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    found.add(Kind.PERMITS, subclass, "");
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int typeRef, TypePath path, String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(
      String component, String descriptor, @Nullable String signature) {
    // Its field declares the type again; only annotations on the component itself are new.
    found.enter(component, true);
    return new RecordComponentVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return found.annotation(annotation);
      }
    };
  }

  @Override
  public FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    found.note(own -> own.declare(access, field, descriptor, value));
    found.enter(field, synthetic || isSynthetic(access));
    found.addDescriptor(Kind.DECLARES, descriptor);
    found.addSignature(Kind.DECLARES, signature);
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return found.annotation(annotation);
      }

      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int typeRef, TypePath path, String annotation, boolean visible) {
        return found.annotation(annotation);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    found.note(own -> own.declare(access, method, descriptor, null));
    int number = method.lastIndexOf('$');
    boolean lambda = method.startsWith("lambda$") && number > "lambda$".length();
    String member = lambda ? method.substring("lambda$".length(), number) : method;
    boolean generated = (access & Opcodes.ACC_BRIDGE) != 0 || method.startsWith("access$");
    found.enter(
        switch (lambda ? member : "") {
          case "new" -> "<init>";
          case "static" -> "<clinit>";
          default -> member;
        },
        synthetic || generated);
    Kind kind = isSynthetic(access) ? Kind.IMPLIES : Kind.DECLARES;
    found.addDescriptor(kind, descriptor);
    found.addSignature(kind, signature);
    for (int i = 0; exceptions != null && i < exceptions.length; i++) {
      found.add(kind, exceptions[i], "");
    }
    return new CodeScanner(found, inlined);
  }

  private static boolean isSynthetic(int access) {
    return (access & Opcodes.ACC_SYNTHETIC) != 0;
  }
}
