package weft.verilog.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/**
 * Classes as scopes. Their parameters, types and static functions need no object, and are how the
 * language gives parameters to a function or a structure (IEEE 1800, 6.25 and 13.8).
 */
final class Classes {
  private static final Symbol OPAQUE_MEMBER = new Symbol.Opaque("a member of a class");

  private Classes() {}

  static Symbol.ClassName declare(
      Item.ClassDefinition definition, Scope outer, Map<String, Symbol.Alias> overrides) {
    Lazy<Scope> members =
        new Lazy<>(
            definition.name(),
            outer.environment(),
            () -> {
              Scope inside = outer.child(definition.name().text());
              for (DataDeclaration variable :
                  Declarations.declare(inside, definition.items(), overrides)) {
                inside.define(variable.name(), OPAQUE_MEMBER);
              }
              return inside;
            });
    return new Symbol.ClassName(definition, outer, members);
  }

  /** A class with values for its parameters. One that comes with a simulator stays opaque. */
  static Symbol specialize(Binder binder, Expr.Specialized written) {
    boolean isUnknown =
        written.base() instanceof Expr.Name(_, var name) && !binder.scope().sees(name);
    if (isUnknown || !(Names.resolve(binder, written.base()) instanceof Symbol.ClassName generic)) {
      return new Symbol.Opaque("a class");
    }
    Identifier name = generic.definition().name();
    List<String> parameters = parametersOf(generic.definition());
    List<@Nullable Expr> actuals = Calls.match(binder, name, parameters, written.arguments());
    Map<String, Symbol.Alias> overrides = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Expr actual = actuals.get(i);
      if (actual != null) {
        overrides.put(parameters.get(i), new Symbol.Alias(actual, binder.scope()));
      }
    }
    return declare(generic.definition(), generic.outer(), overrides);
  }

  private static List<String> parametersOf(Item.ClassDefinition definition) {
    List<String> names = new ArrayList<>();
    for (Item item : definition.items()) {
      if (item instanceof Item.Parameters parameters
          && parameters.inHeader()
          && !parameters.isLocal()) {
        parameters.names().forEach(declarator -> names.add(declarator.name().text()));
      }
    }
    return names;
  }

  /** What follows {@code owner::}. Variables and whatever is inherited are opaque. */
  static Symbol member(Binder binder, @Nullable Symbol owner, Identifier name) {
    if (!(owner instanceof Symbol.ClassName named)) {
      return OPAQUE_MEMBER;
    }
    // A parameter may be defined by that of another specialization, without end.
    return binder
        .environment()
        .nested(
            name.span(),
            () ->
                Objects.requireNonNullElse(named.members().get().own(name.text()), OPAQUE_MEMBER));
  }
}
