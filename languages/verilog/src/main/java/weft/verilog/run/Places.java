package weft.verilog.run;

import java.util.ArrayList;
import java.util.List;
import weft.base.Span;
import weft.elaborate.process.Location;
import weft.elaborate.process.Place;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Selection;
import weft.elaborate.process.Storage;
import weft.netlist.Signal;
import weft.verilog.bind.Host;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;

/** Turns references and selects into places, to be read or assigned. */
public final class Places {
  private final Evaluator evaluator;

  Places(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Signal read(Term term) {
    Place place = place(term);
    evaluator.at(term.span());
    Signal value = evaluator.state.read(place);
    return term instanceof Term.Select && !term.type().isFourState() && term.type().isIntegral()
        ? value.unknownAsZero()
        : value;
  }

  Place place(Term term) {
    return switch (term) {
      case Term.Reference(var span, _, var variable) -> Place.of(location(variable, span));
      case Term.Select select -> {
        Place base = place(select.base());
        Selection selection = selection(select, base);
        // An index that a loop computes is often guarded by a condition that is only known later.
        if (selection.isFixed()
            && !selection.isFixedWithin(base.width())
            && evaluator.state.depth() == 1) {
          evaluator.environment.report(SourceProblem.OUT_OF_RANGE, select.span());
        }
        yield base.select(selection);
      }
      default -> Place.of(new Location.Fixed(evaluator.value(term)));
    };
  }

  private Location location(Symbol.Variable variable, Span use) {
    Host host = evaluator.host;
    if (variable.host() == null || variable.host() == host) {
      return variable.location();
    }
    if (host == null) {
      throw evaluator.environment.abandon(SourceProblem.NOT_CONSTANT, use);
    }
    // Start values are plain data, and need no port to get into another module.
    boolean isStartValue =
        evaluator.state.mode() == ProcessState.Mode.INITIAL
            && variable.access() == Symbol.Access.VARIABLE;
    return isStartValue ? variable.location() : host.reach(variable, use);
  }

  private Selection selection(Term.Select select, Place base) {
    Term index = select.index();
    if (index == null) {
      return Selection.fixed(select.offset(), select.width());
    }
    boolean isAddress =
        base.root() instanceof Storage storage
            && storage.isMemory()
            && select.base().type() instanceof Type.UnpackedArray;
    return isAddress || !(index instanceof Term.Binary)
        ? Selection.at(
            evaluator.value(index),
            index.type().isSigned(),
            select.stride(),
            select.offset(),
            select.width())
        : LinearIndex.selection(evaluator, select, index);
  }

  /**
   * The left side of an assignment.
   *
   * @param isProcedural whether a process assigns it, rather than a pin or a continuous assignment
   */
  public Target target(Term term, boolean isProcedural) {
    return new Target(evaluator, term.span(), part(term, isProcedural));
  }

  private Target.Part part(Term term, boolean isProcedural) {
    return switch (term) {
      case Term.Concatenation(_, _, var parts) -> several(term, parts, 0, isProcedural);
      case Term.Stream(_, _, int sliceWidth, var operand) ->
          several(term, List.of(operand), sliceWidth, isProcedural);
      case Term.Convert(_, _, var operand) when operand.width() == term.width() ->
          part(operand, isProcedural);
      case Term.Reinterpret(_, _, var operand) -> part(operand, isProcedural);
      default -> {
        checkAssignable(term, isProcedural);
        yield new Target.Single(place(term));
      }
    };
  }

  private Target.Part several(Term whole, List<Term> terms, int sliceWidth, boolean isProcedural) {
    List<Target.Part> parts = new ArrayList<>();
    for (Term term : terms) {
      parts.add(part(term, isProcedural));
    }
    return new Target.Several(parts.reversed(), sliceWidth, whole.width());
  }

  /** Whether a term has the form of a target. */
  public static boolean isAssignable(Term term) {
    return switch (term) {
      case Term.Concatenation joined -> joined.parts().stream().allMatch(Places::isAssignable);
      case Term.Stream stream -> isAssignable(stream.operand());
      case Term.Convert(_, _, var operand) ->
          operand.width() == term.width() && isAssignable(operand);
      case Term.Reinterpret same -> isAssignable(same.operand());
      default -> root(term) instanceof Term.Reference;
    };
  }

  private static Term root(Term term) {
    return term instanceof Term.Select select ? root(select.base()) : term;
  }

  private void checkAssignable(Term term, boolean isProcedural) {
    if (!(root(term) instanceof Term.Reference(var span, _, var variable))) {
      throw evaluator.environment.abandon(
          SourceProblem.NOT_ASSIGNABLE, term.span(), "a constant or an expression", "a value");
    }
    String name = "'" + variable.name() + "'";
    switch (variable.access()) {
      case VARIABLE -> {
        boolean isForeignStart =
            evaluator.state.mode() == ProcessState.Mode.INITIAL
                && variable.host() != evaluator.host;
        if (isForeignStart
            && variable.location() instanceof Storage storage
            && storage.isDriven()) {
          throw evaluator.environment.unsupported(
              span, "a start value for a register of another module");
        }
      }
      case NET -> {
        if (isProcedural) {
          throw evaluator.environment.abandon(
              SourceProblem.NOT_ASSIGNABLE
                  .at(span, "the net " + name, "in a process")
                  .withHelp("declare it as a variable, with 'reg' or 'logic'"));
        }
      }
      case CONSTANT ->
          throw evaluator.environment.abandon(
              SourceProblem.NOT_ASSIGNABLE, span, "the constant " + name, "a value");
      case MODPORT_INPUT ->
          throw evaluator.environment.abandon(
              SourceProblem.NOT_ASSIGNABLE, span, name, "through a modport that makes it an input");
      case PACKAGE_VARIABLE ->
          throw evaluator.environment.unsupported(span, "a write to the package variable " + name);
    }
  }
}
