package weft.vhdl.run;

import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;

/** The module that code runs in, which alone can reach signals outside its own text. */
public interface Host {
  /** For code that runs in no module, such as the constants of a package. */
  Host NONE =
      new Host() {
        @Override
        public Reference packageSignal(Evaluator user, DataObject signal) {
          Evaluator home = user.inPackages();
          Layout layout = home.layout(signal.subtype());
          return Reference.constant(layout, Declarations.startOf(home, signal, layout));
        }

        @Override
        public Reference external(Evaluator user, Expr.ExternalName name) {
          throw user.run().unsupported("an external name outside an architecture");
        }
      };

  /** A signal that a library's package declares. */
  Reference packageSignal(Evaluator user, DataObject signal);

  Reference external(Evaluator user, Expr.ExternalName name);
}
