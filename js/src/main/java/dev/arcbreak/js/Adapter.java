package dev.arcbreak.js;

import java.util.Optional;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Runs inside TeaVM, and fits the solver's classes to JavaScript while they are compiled. */
public final class Adapter implements TeaVMPlugin {
  private static final String SOLVER = "dev[.]arcbreak[.](?!js[.]).*";

  @Override
  public void install(TeaVMHost host) {
    host.add(Adapter::adapt);
  }

  private static void adapt(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      String name = type.getName() + "." + method.getName();
      if (name.equals("java.lang.Runtime.availableProcessors")) {
        // TeaVM's own reads navigator, which Node 20 lacks.
        ProgramEmitter.create(method, context.getHierarchy()).constant(1).returnValue();
      } else if (name.matches("dev.arcbreak.graph.Helpers.(share|pause)")) {
        // One thread never gets here, and TeaVM would turn all callers into slow coroutines.
        ProgramEmitter.create(method, context.getHierarchy()).exit();
      } else if (name.equals("dev.arcbreak.engine.Prover.find")) {
        ProgramEmitter.create(method, context.getHierarchy())
            .invoke(Optional.class, "empty", Optional.class)
            .returnValue();
      } else if (name.matches(SOLVER) && method.hasProgram()) {
        method.getProgram().getBasicBlocks().forEach(block -> block.forEach(Adapter::roundAsJava));
      }
    }
  }

  /** Any other rounding would lead a search elsewhere than on the JVM. */
  private static void roundAsJava(Instruction step) {
    if (step instanceof BinaryInstruction binary
        && binary.getOperandType() == NumericOperandType.FLOAT
        && !binary.getOperation().name().startsWith("COMPARE")) {
      Variable unrounded = step.getProgram().createVariable();
      step.insertNext(call("toFloat", float.class, unrounded, binary.getReceiver()));
      binary.setReceiver(unrounded);
    } else if (step instanceof CastNumberInstruction cast) {
      NumericOperandType source = cast.getSourceType();
      NumericOperandType target = cast.getTargetType();
      boolean fraction = source == NumericOperandType.FLOAT || source == NumericOperandType.DOUBLE;
      if (target == NumericOperandType.FLOAT) {
        Variable unrounded = step.getProgram().createVariable();
        step.insertNext(call("toFloat", float.class, unrounded, cast.getReceiver()));
        cast.setReceiver(unrounded);
      } else if (fraction && target == NumericOperandType.INT) {
        step.replace(call("toInt", int.class, cast.getValue(), cast.getReceiver()));
      } else if (fraction && target == NumericOperandType.LONG) {
        step.replace(call("toLong", long.class, cast.getValue(), cast.getReceiver()));
      }
    }
  }

  private static Instruction call(String name, Class<?> type, Variable value, Variable result) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(new MethodReference(Numbers.class, name, double.class, type));
    call.setArguments(value);
    call.setReceiver(result);
    return call;
  }
}
