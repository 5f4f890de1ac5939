package weft.constraints;

import java.util.List;
import java.util.function.UnaryOperator;
import weft.tcl.TclText;

/** A command that is copied to a vendor's tool. Its objects are named once the netlist exists. */
public record VendorCommand(String name, List<Word> arguments) {
  /** One argument. */
  public sealed interface Word {}

  /** Text that is quoted for Tcl already. */
  public record Quoted(String text) implements Word {}

  /** A query such as {@code get_cells}, for objects with dots between their levels. */
  public record Objects(String query, List<String> names) implements Word {}

  /** The command as one line, with each object's name passed through a function. */
  public String text(UnaryOperator<String> written) {
    StringBuilder text = new StringBuilder(TclText.word(name));
    for (Word word : arguments) {
      text.append(' ')
          .append(
              switch (word) {
                case Quoted(String quoted) -> quoted;
                case Objects(String query, List<String> names) -> {
                  String list = TclText.list(names.stream().map(written).toList());
                  yield "["
                      + query
                      + " "
                      + (names.size() == 1 ? list : "[list " + list + "]")
                      + "]";
                }
              });
    }
    return text.toString();
  }
}
