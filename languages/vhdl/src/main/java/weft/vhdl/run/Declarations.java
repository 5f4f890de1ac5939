package weft.vhdl.run;

import org.jspecify.annotations.Nullable;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Holder;

/** Elaborates declarations into an evaluator's environment. */
public final class Declarations {
  /** Makes the signals and variables of a region, which differ in how long they last. */
  public interface Maker {
    /**
     * A new object of a constrained subtype.
     *
     * @param start null if the declaration gives no value
     */
    Reference create(Evaluator evaluator, DataObject object, Layout layout, @Nullable Datum start);

    default Reference constant(Evaluator evaluator, DataObject object, Layout layout, Datum value) {
      return Reference.constant(layout, value);
    }

    /** What makes the members of a variable of a protected type. */
    default Maker within(DataObject variable) {
      return this;
    }
  }

  /** Makes the variables of a call. */
  public static final Maker LOCAL =
      (evaluator, _, layout, start) ->
          Reference.local(
              evaluator.run().state().currentFrame(),
              layout,
              start == null ? layout.initial() : start);

  private static final Maker GLOBAL =
      (_, _, layout, start) ->
          Reference.global(layout, new Holder(start == null ? layout.initial() : start));

  private Declarations() {}

  /** What a library's package declares, which is elaborated at its first use. */
  static <T extends Named & Declaration> @Nullable Object global(Evaluator user, T declaration) {
    Environment packages = user.context().packages();
    Object known = packages.find(declaration);
    if (known != null) {
      return known;
    }
    user.context().enterCall(user.run());
    try {
      elaborate(user.inPackages(), declaration, GLOBAL);
    } finally {
      user.context().leaveCall();
    }
    return packages.find(declaration);
  }

  public static void elaborate(Evaluator evaluator, Declaration declaration, Maker maker) {
    evaluator.run().at(declaration.span());
    switch (declaration) {
      case Subtype.Declared subtype -> {
        if (subtype.declaresType()) {
          evaluator
              .environment()
              .bind(subtype.type(), new Layouts(evaluator).build(subtype.type()));
        }
        evaluator.environment().bind(subtype, evaluator.layout(subtype.definition()));
      }
      case DataObject object when object.type() instanceof Type.ProtectedType type ->
          evaluator.environment().bind(object, members(evaluator, object, type, maker));
      case DataObject object ->
          evaluator.environment().bind(object, object(evaluator, object, maker));
    }
  }

  private static Environment members(
      Evaluator evaluator, DataObject object, Type.ProtectedType type, Maker maker) {
    Expr aliased = object.value();
    if (aliased != null) {
      return new Names(evaluator).members(aliased);
    }
    Evaluator inside = evaluator.nested();
    evaluator.context().enterCall(evaluator.run());
    try {
      for (Declaration member : type.members()) {
        elaborate(inside, member, maker.within(object));
      }
    } finally {
      evaluator.context().leaveCall();
    }
    return inside.environment();
  }

  private static Reference object(Evaluator evaluator, DataObject object, Maker maker) {
    Run run = evaluator.run();
    Layout layout = evaluator.layout(object.subtype());
    Expr value = object.value();
    run.at(object.span());
    return switch (object.kind()) {
      case GUARDED_SIGNAL -> throw run.unsupported("a signal of kind 'bus' or 'register'");
      case FILE -> Reference.constant(layout, new FileOperations(evaluator).declared(object));
      case ALIAS, CONSTANT -> {
        if (value == null) {
          throw run.abandon(RunProblem.NO_VALUE, object.name());
        }
        run.checkSize(layout);
        yield object.kind() == DataObject.Kind.ALIAS
            ? evaluator.reference(value).viewedAs(run.at(object.span()), layout)
            : maker.constant(evaluator, object, layout, evaluator.valueAs(value, layout));
      }
      case SIGNAL, VARIABLE, SHARED_VARIABLE -> {
        run.checkSize(layout);
        Datum start = value == null ? null : evaluator.valueAs(value, layout);
        if (start == null && !layout.isConstrained()) {
          throw run.abandon(RunProblem.NO_BOUNDS, "'" + object.name() + "'");
        }
        yield maker.create(evaluator, object, start == null ? layout : layout.fitted(start), start);
      }
    };
  }

  /** The declared value of an object, or else the default of its subtype. */
  public static Datum startOf(Evaluator evaluator, DataObject object, Layout layout) {
    Expr value = object.value();
    return value == null ? layout.initial() : evaluator.valueAs(value, layout);
  }
}
