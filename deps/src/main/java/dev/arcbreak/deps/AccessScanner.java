package dev.arcbreak.deps;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Fills in a class's {@link Access}. */
final class AccessScanner extends ClassVisitor {
  private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<]+)");

  private final Access access = new Access();
  private final String className;

  private final AnnotationVisitor values =
      new AnnotationVisitor(Opcodes.ASM9) {
        @Override
        public void visit(String name, Object value) {
          if (value.getClass().isArray()) {
            IntStream.range(0, Array.getLength(value)).forEach(i -> visit("", Array.get(value, i)));
          } else {
            access.untracedConstants.add(comparable(value));
          }
        }

        @Override
        public AnnotationVisitor visitAnnotation(String name, String descriptor) {
          return this;
        }

        @Override
        public AnnotationVisitor visitArray(String name) {
          return this;
        }
      };

  private AccessScanner(String className) {
    super(Opcodes.ASM9);
    this.className = className;
  }

  static Access scan(ClassReader reader) {
    AccessScanner scanner = new AccessScanner(reader.getClassName());
    scanner.access.isPublic = Modifier.isPublic(reader.getAccess());
    if (reader.getSuperName() != null) {
      scanner.access.supertypes.add(reader.getSuperName());
    }
    scanner.access.supertypes.addAll(List.of(reader.getInterfaces()));
    reader.accept(scanner, ClassReader.SKIP_FRAMES);
    return scanner.access;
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

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outer, @Nullable String simpleName, int flags) {
    // The class's own flags call a protected class public.
    if (inner.equals(className)) {
      access.isPublic = Modifier.isPublic(flags);
    }
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return values;
  }

  @Override
  public FieldVisitor visitField(
      int flags,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    access.members.put(name + ":" + descriptor, flags);
    if (value != null) {
      if (!Modifier.isPublic(flags) && !Modifier.isPrivate(flags)) {
        access.hiddenConstants.add(comparable(value));
      }
    }
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return values;
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int flags,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    access.members.put(name + descriptor, flags);
    access.hasNativeMethod |= Modifier.isNative(flags);
    return new Code();
  }

  private final class Code extends MethodVisitor {
    /** Whether the next switch is on an enum, so that its keys are the compiler's own. */
    private boolean onEnum;

    Code() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.NEW) {
        access.created.add(type);
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      onEnum = false;
      access.uses.add(new Access.Use(owner, name + ":" + descriptor, false));
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      onEnum = false;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      onEnum = name.equals("ordinal");
      access.uses.add(new Access.Use(owner, name + descriptor, opcode == Opcodes.INVOKESPECIAL));
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        visitLdcInsn(argument);
      }
    }

    @Override
    public void visitLdcInsn(Object value) {
      if (value instanceof Handle handle) {
        String separator = handle.getTag() <= Opcodes.H_PUTSTATIC ? ":" : "";
        access.uses.add(
            new Access.Use(
                handle.getOwner(), handle.getName() + separator + handle.getDesc(), false));
        if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
          access.created.add(handle.getOwner());
        }
      } else if (value instanceof String) {
        // The label of a switch on strings looks like any other string.
        access.untracedConstants.add(value);
      }
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
      visitLookupSwitchInsn(otherwise, IntStream.rangeClosed(min, max).toArray(), labels);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
      if (!onEnum) {
        values.visit("", keys);
      }
    }

    @Override
    public void visitLocalVariable(
        String name,
        String descriptor,
        @Nullable String signature,
        Label start,
        Label end,
        int index) {
      Matcher type = CLASS_IN_SIGNATURE.matcher(signature == null ? descriptor : signature);
      while (type.find()) {
        access.localTypes.add(type.group(1));
      }
    }

    @Override
    public AnnotationVisitor visitAnnotationDefault() {
      return values;
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      return values;
    }

    @Override
    public AnnotationVisitor visitParameterAnnotation(
        int index, String descriptor, boolean visible) {
      return values;
    }
  }
}
