package weft.cli.prelink;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Plain code that does what {@code SwitchBootstraps} and {@code ObjectMethods} would generate. */
final class SiteBodies {
  private static final ClassDesc OBJECTS = ClassDesc.of("java.util.Objects");
  private static final int HASH_MULTIPLIER = 31;

  /** The field of one component of a record. */
  private record Component(ClassDesc record, String name, ClassDesc type) {
    void load(CodeBuilder code, int slot) {
      code.aload(slot).getfield(record, name, type);
    }
  }

  private SiteBodies() {}

  /** The body of a static method with the site's type; empty for a site that is left as it is. */
  static Optional<Consumer<CodeBuilder>> of(InvokeDynamicInstruction site) {
    List<ConstantDesc> arguments = site.bootstrapArgs();
    String maker = site.bootstrapMethod().owner().displayName();
    return switch (maker + "." + site.name().stringValue()) {
      case "SwitchBootstraps.typeSwitch" ->
          arguments.stream().allMatch(SiteBodies::isClass)
              ? Optional.of(code -> classify(code, arguments))
              : Optional.empty();
      case "ObjectMethods.hashCode" -> Optional.of(code -> hash(code, components(arguments)));
      case "ObjectMethods.equals" ->
          Optional.of(
              code -> compare(code, (ClassDesc) arguments.getFirst(), components(arguments)));
      default -> Optional.empty();
    };
  }

  private static boolean isClass(ConstantDesc label) {
    return label instanceof ClassDesc type && !type.isPrimitive();
  }

  /**
   * {@code (value, first) ->} the first label from that index on that the value is an instance of,
   * the number of labels if there is none, and -1 for null. A guard that fails asks again.
   */
  private static void classify(CodeBuilder code, List<ConstantDesc> labels) {
    Label present = code.newLabel();
    code.aload(0).ifnonnull(present).iconst_m1().ireturn().labelBinding(present);
    for (int index = 0; index < labels.size(); index++) {
      Label next = code.newLabel();
      code.iload(1).loadConstant(index).if_icmpgt(next);
      code.aload(0).instanceOf((ClassDesc) labels.get(index)).ifeq(next);
      code.loadConstant(index).ireturn().labelBinding(next);
    }
    code.loadConstant(labels.size()).ireturn();
  }

  /** The arguments are the record's class, its components' names, and a getter for each. */
  private static List<Component> components(List<ConstantDesc> arguments) {
    return arguments.stream()
        .skip(2)
        .map(DirectMethodHandleDesc.class::cast)
        .map(get -> new Component(get.owner(), get.methodName(), get.invocationType().returnType()))
        .toList();
  }

  private static void hash(CodeBuilder code, List<Component> components) {
    code.iconst_0();
    for (Component component : components) {
      code.loadConstant(HASH_MULTIPLIER).imul();
      component.load(code, 0);
      ClassDesc type = component.type().isPrimitive() ? component.type() : CD_Object;
      code.invokestatic(helperClass(type), "hashCode", MethodTypeDesc.of(CD_int, type)).iadd();
    }
    code.ireturn();
  }

  private static void compare(CodeBuilder code, ClassDesc record, List<Component> components) {
    Label differs = code.newLabel();
    Label other = code.newLabel();
    code.aload(0).aload(1).if_acmpne(other).iconst_1().ireturn().labelBinding(other);
    code.aload(1).instanceOf(record).ifeq(differs).aload(1).checkcast(record).astore(2);
    for (Component component : components) {
      component.load(code, 0);
      component.load(code, 2);
      ClassDesc type = component.type();
      if (type.isPrimitive()) {
        code.invokestatic(helperClass(type), "compare", MethodTypeDesc.of(CD_int, type, type));
        code.ifne(differs);
      } else {
        code.invokestatic(OBJECTS, "equals", MethodTypeDesc.of(CD_boolean, CD_Object, CD_Object));
        code.ifeq(differs);
      }
    }
    code.iconst_1().ireturn().labelBinding(differs).iconst_0().ireturn();
  }

  /** The class with the static {@code hashCode} and {@code compare} of a type. */
  private static ClassDesc helperClass(ClassDesc type) {
    return switch (TypeKind.from(type)) {
      case BOOLEAN -> ConstantDescs.CD_Boolean;
      case BYTE -> ConstantDescs.CD_Byte;
      case CHAR -> ConstantDescs.CD_Character;
      case SHORT -> ConstantDescs.CD_Short;
      case INT -> ConstantDescs.CD_Integer;
      case LONG -> ConstantDescs.CD_Long;
      case FLOAT -> ConstantDescs.CD_Float;
      case DOUBLE -> ConstantDescs.CD_Double;
      case REFERENCE, VOID -> OBJECTS;
    };
  }
}
