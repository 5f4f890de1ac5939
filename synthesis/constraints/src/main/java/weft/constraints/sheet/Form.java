package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One command that the rows of a table can be.
 *
 * @param type what the table's type column says of such a row
 * @param bindings by the id of their column; operands are in the command's order
 */
record Form(String command, String type, Map<String, Binding> bindings) {
  static final String DISABLE = "-disable";

  static Form of(String command, String type) {
    return new Form(command, type, Map.of()).value(Column.COMMENT, "-comment");
  }

  static Form of(String command) {
    return of(command, "");
  }

  Form with(String column, Binding binding) {
    Map<String, Binding> more = new LinkedHashMap<>(bindings);
    more.put(column, binding);
    return new Form(command, type, more);
  }

  Form value(String column, String option) {
    return with(column, new Binding.Valued(option));
  }

  /** Options whose columns have their names. */
  Form values(String... columns) {
    Form form = this;
    for (String column : columns) {
      form = form.value(column, "-" + column);
    }
    return form;
  }

  Form flags(String... columns) {
    Form form = this;
    for (String column : columns) {
      form = form.with(column, new Binding.Flag("-" + column));
    }
    return form;
  }

  /** One of some options in a column, and its value in another. */
  Form switching(String column, String valueColumn, int occurrence, String... options) {
    return with(column, new Binding.Switch(List.of(options), occurrence))
        .with(valueColumn, new Binding.SwitchValue(List.of(options), occurrence));
  }

  Form operand(String column) {
    return with(column, new Binding.Operand(false, false));
  }

  Form optionalOperand(String column) {
    return with(column, new Binding.Operand(false, true));
  }

  Form number(String column) {
    return with(column, new Binding.Operand(true, false));
  }

  /** The columns of the operands, in order. */
  List<String> operands() {
    List<String> columns = new ArrayList<>(bindings.keySet());
    columns.removeIf(column -> !(bindings.get(column) instanceof Binding.Operand));
    return columns;
  }
}
