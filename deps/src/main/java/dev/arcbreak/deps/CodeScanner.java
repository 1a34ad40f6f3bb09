package dev.arcbreak.deps;

import dev.arcbreak.deps.Reference.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/** Finds the references in one method: one for each instruction that names another class. */
final class CodeScanner extends MethodVisitor {
  private record Handler(Label start, String exception) {}

  private final Collector found;
  private final InlinedCalls inlined;
  private final Set<InlinedCalls.Call> inlinedCalls = new HashSet<>();

  /** A set, since one catch clause may cover several ranges of code. */
  private final Set<Handler> handlers = new LinkedHashSet<>();

  private final Map<Label, Integer> lines = new HashMap<>();

  /** Those already followed, since constants may share their arguments many times over. */
  private final Set<ConstantDynamic> dynamicConstants =
      Collections.newSetFromMap(new IdentityHashMap<>(0));

  private int unconstructed;

  /** Whether the next switch is on an enum, so that its keys are the compiler's own. */
  private boolean onEnum;

  CodeScanner(Collector found, InlinedCalls inlined) {
    super(Opcodes.ASM9);
    this.found = found;
    this.inlined = inlined;
  }

  @Override
  public void visitLabel(Label label) {
    if (!handlers.isEmpty()) {
      lines.put(label, found.line);
    }
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    InlinedCalls.Call call = inlined.behind(line);
    found.line = call == null ? line : call.line();
    if (call != null && inlinedCalls.add(call)) {
      found.add(Kind.CALLS, call.owner(), "");
    }
    visitLabel(start);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.NEW) {
      // The constructor call that follows is the reference.
      unconstructed++;
      found.note(own -> own.created.add(type));
    } else {
      found.add(Kind.NAMES, type, "");
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    onEnum = name.equals("ordinal");
    found.note(own -> own.use(owner, name, descriptor, opcode == Opcodes.INVOKESPECIAL));
    if (!name.equals("<init>")) {
      found.add(Kind.CALLS, owner, name);
    } else if (unconstructed > 0) {
      unconstructed--;
      found.add(Kind.CREATES, owner, "");
    }
    found.addDescriptor(Kind.IMPLIES, descriptor);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    onEnum = false;
    found.note(own -> own.use(owner, name, descriptor, false));
    boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
    found.add(reads ? Kind.READS : Kind.WRITES, owner, name);
    found.addDescriptor(Kind.IMPLIES, descriptor);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    found.addDescriptor(Kind.IMPLIES, descriptor);
    for (Object argument : arguments) {
      visitLdcInsn(argument);
    }
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Type type) {
      Kind kind = type.getSort() == Type.METHOD ? Kind.IMPLIES : Kind.NAMES;
      found.addDescriptor(kind, type.getDescriptor());
    } else if (value instanceof Handle handle) {
      found.note(own -> own.use(handle.getOwner(), handle.getName(), handle.getDesc(), false));
      switch (handle.getTag()) {
        case Opcodes.H_NEWINVOKESPECIAL -> {
          found.add(Kind.CREATES, handle.getOwner(), "");
          found.note(own -> own.created.add(handle.getOwner()));
        }
        case Opcodes.H_GETFIELD, Opcodes.H_GETSTATIC, Opcodes.H_PUTFIELD, Opcodes.H_PUTSTATIC ->
            found.add(Kind.IMPLIES, handle.getOwner(), "");
        default -> found.add(Kind.CALLS, handle.getOwner(), handle.getName());
      }
    } else if (value instanceof ConstantDynamic constant) {
      visitDynamicConstant(constant);
    } else if (value instanceof String) {
      // The label of a switch on strings looks like any other string.
      found.note(own -> own.untraced(value));
    }
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    onEnum = false;
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    visitLookupSwitchInsn(otherwise, IntStream.rangeClosed(min, max).toArray(), labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    if (!onEnum) {
      found.note(own -> own.untraced(keys));
    }
  }

  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int slot) {
    found.note(own -> own.localSignatures.add(signature == null ? descriptor : signature));
  }

  private void visitDynamicConstant(ConstantDynamic constant) {
    found.addDescriptor(Kind.IMPLIES, constant.getDescriptor());
    // A pattern switch spells the label E.X as EnumDesc.of(ClassDesc.of("E"), "X"), in strings.
    if (argumentOf(constant, "java/lang/Enum$EnumDesc", 1) instanceof ConstantDynamic type
        && argumentOf(type, "java/lang/constant/ClassDesc", 1) instanceof String owner
        && argumentOf(constant, "java/lang/Enum$EnumDesc", 2) instanceof String label) {
      found.add(Kind.READS, owner.replace('.', '/'), label);
    } else if (dynamicConstants.add(constant)) {
      for (int i = 0; i < constant.getBootstrapMethodArgumentCount(); i++) {
        visitLdcInsn(constant.getBootstrapMethodArgument(i));
      }
    }
  }

  /** An argument, from 1, if the constant is made by calling the owner's method {@code of}. */
  private static @Nullable Object argumentOf(ConstantDynamic constant, String owner, int index) {
    return constant.getBootstrapMethodArgumentCount() > index
            && constant.getBootstrapMethodArgument(0) instanceof Handle factory
            && factory.getOwner().equals(owner)
            && factory.getName().equals("of")
        ? constant.getBootstrapMethodArgument(index)
        : null;
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    found.addDescriptor(Kind.NAMES, descriptor);
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type != null) {
      handlers.add(new Handler(handler, type));
    }
  }

  @Override
  public void visitEnd() {
    for (Handler handler : handlers) {
      found.line = lines.getOrDefault(handler.start(), 0);
      found.add(Kind.NAMES, handler.exception(), "");
    }
  }

  @Override
  public AnnotationVisitor visitAnnotationDefault() {
    return found.annotationValues();
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitParameterAnnotation(int index, String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int typeRef, TypePath path, String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitInsnAnnotation(
      int typeRef, TypePath path, String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitTryCatchAnnotation(
      int typeRef, TypePath path, String descriptor, boolean visible) {
    return found.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitLocalVariableAnnotation(
      int typeRef,
      TypePath path,
      Label[] start,
      Label[] end,
      int[] index,
      String descriptor,
      boolean visible) {
    found.line = 0;
    return found.annotation(descriptor);
  }
}
