package weft.vhdl.run;

import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Holder;

/** Finds the object, or the part of one, that a name denotes. */
public record Names(Evaluator evaluator) {
  Reference reference(Expr expression) {
    Run run = evaluator.run();
    return switch (expression) {
      case Expr.Reference(var span, var object) -> object(object, span);
      case Expr.Field field -> reference(field.record()).field(field.field());
      case Expr.Index indexed -> {
        Reference part = reference(indexed.array());
        for (Expr index : indexed.indices()) {
          Discrete position = evaluator.position(index);
          part = part.element(run.at(index.span()), position);
        }
        yield part;
      }
      case Expr.Slice slice -> slice(reference(slice.array()), slice.range());
      case Expr.Dereference(var span, _, var pointer) -> {
        Holder target = ((Datum.Pointer) evaluator.value(pointer)).target();
        if (target == null) {
          throw run.at(span).abandon(RunProblem.NULL_POINTER);
        }
        Layout designated = evaluator.layout(((Type.AccessType) pointer.type()).designated());
        yield Reference.global(designated, target);
      }
      case Expr.ExternalName name -> {
        run.at(name.span());
        Reference object = evaluator.host().external(evaluator, name);
        yield object.viewedAs(run, evaluator.layout(name.subtype()));
      }
      default -> {
        Datum value = evaluator.value(expression);
        yield Reference.constant(declaredLayout(expression), value);
      }
    };
  }

  private Layout declaredLayout(Expr expression) {
    return expression instanceof Expr.Qualified qualified
        ? evaluator.layout(qualified.subtype())
        : evaluator.layout(expression.type());
  }

  /** Whether an expression denotes an object or a part of one. */
  public static boolean isName(Expr expression) {
    return expression instanceof Expr.Reference
        || expression instanceof Expr.Index
        || expression instanceof Expr.Slice
        || expression instanceof Expr.Field
        || expression instanceof Expr.Dereference
        || expression instanceof Expr.ExternalName;
  }

  private Reference object(DataObject object, Span use) {
    if (object.home().isGlobal() && object.kind() == DataObject.Kind.SIGNAL) {
      evaluator.run().at(use);
      return evaluator.host().packageSignal(evaluator, object);
    }
    if (entry(object, use) instanceof Reference reference) {
      return reference;
    }
    throw evaluator.run().at(use).unsupported("this use of a variable of a protected type");
  }

  /** The copies of the members of a variable of a protected type. */
  Environment members(Expr variable) {
    if (variable instanceof Expr.Reference(var span, var object)
        && entry(object, span) instanceof Environment members) {
      return members;
    }
    throw evaluator.run().at(variable.span()).unsupported("this use of a protected type");
  }

  private Object entry(DataObject object, Span use) {
    Object entry =
        object.home().isGlobal()
            ? Declarations.global(evaluator, object)
            : evaluator.environment().find(object);
    if (entry != null) {
      return entry;
    }
    // After an error in its declaration, every use would only repeat that.
    throw evaluator.context().diagnostics().hasErrors()
        ? new Abandoned()
        : evaluator.run().at(use).abandon(RunProblem.NO_VALUE, object.name());
  }

  private Reference slice(Reference array, Range range) {
    Run run = evaluator.run();
    if (!(range instanceof Range.Bounds(var span, _, var from, var to, boolean ascending))) {
      Bounds bounds = evaluator.bounds(range);
      return array.slice(run.at(range.span()), bounds);
    }
    Discrete left = evaluator.position(from);
    Discrete right = evaluator.position(to);
    run.at(span);
    if (left instanceof Whole(long first) && right instanceof Whole(long last)) {
      return array.slice(run, new Bounds(first, last, ascending));
    }
    Bounds within = ((ArrayOf) array.layout()).bounds();
    if (left instanceof Varying moving
        && ascending == within.ascending()
        && new Arithmetic(run.builder()).difference(right, left) instanceof Whole(long distance)) {
      return array.slice(run, moving, new Bounds(0, distance, ascending).length());
    }
    throw NeedsValue.ofBound(span, (Varying) (left instanceof Varying ? left : right), within);
  }
}
