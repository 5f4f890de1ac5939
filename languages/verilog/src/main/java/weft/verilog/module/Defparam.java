package weft.verilog.module;

import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/**
 * A {@code defparam} on its way down.
 *
 * @param instance the path of its instance from the module that now holds it
 */
record Defparam(Span span, String instance, Identifier parameter, Symbol.Alias value) {
  static Defparam of(Item.Defparam item, Scope scope, ModuleBody body) {
    String path =
        item.target() instanceof Expr.Member member ? path(member.base(), scope, body) : null;
    if (path == null || !(item.target() instanceof Expr.Member member)) {
      throw scope.environment().abandon(ModuleProblem.STRAY_DEFPARAM, item.span());
    }
    return new Defparam(item.span(), path, member.name(), new Symbol.Alias(item.value(), scope));
  }

  /** The name within a module of the instance or block that a path leads to. */
  static @Nullable String path(Expr path, Scope scope, ModuleBody body) {
    return switch (path) {
      case Expr.Name(_, var name) -> {
        Scope home = scope;
        while (home != null && home.host() == body && !home.declares(name)) {
          home = home.parent();
        }
        if (home != null && home.host() == body) {
          yield home.qualify(name);
        }
        yield body.isCalled(name) ? "" : null;
      }
      case Expr.Member(_, var base, var name) -> {
        String outer = path(base, scope, body);
        yield outer == null ? null : (outer.isEmpty() ? "" : outer + ".") + name;
      }
      case Expr.Index(_, var base, var index) -> {
        String outer = path(base, scope, body);
        yield outer == null ? null : outer + "[" + scope.binder().bound(index) + "]";
      }
      default -> null;
    };
  }

  /** This as the instance that its path starts with holds it. */
  Defparam below(String outerInstance) {
    return new Defparam(span, instance.substring(outerInstance.length() + 1), parameter, value);
  }
}
