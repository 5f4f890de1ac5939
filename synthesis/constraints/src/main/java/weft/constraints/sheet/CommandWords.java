package weft.constraints.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.tcl.Command;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;

/** The words of one command, sorted into the options and operands of a form. */
final class CommandWords {
  /** These stand where a port or a number would. */
  static final List<String> OPERANDS_WITH_DASH =
      List.of("-default", "-default_input", "-default_output", "-default_bidir", "-false");

  /** Options with a value that some table has no column for. */
  private static final List<String> OTHER_VALUED =
      List.of(
          "-rise_from",
          "-fall_from",
          "-rise_to",
          "-fall_to",
          "-rise_through",
          "-fall_through",
          "-improve",
          "-route",
          "-reference_pin",
          "-cpfile");

  /** An option under its full name, with its value if it takes one. */
  record Given(String name, Word option, @Nullable Word value) {
    String text() {
      return value == null ? "" : value.text();
    }
  }

  private final Form form;
  private final Map<String, Boolean> takesValue = new LinkedHashMap<>();
  private final List<Given> options = new ArrayList<>();
  private final List<Word> operands = new ArrayList<>();

  CommandWords(Statement statement, Form form) {
    this.form = form;
    for (Binding binding : form.bindings().values()) {
      binding.options().forEach(name -> takesValue.put(name, binding.takesValue()));
    }
    takesValue.put(Form.DISABLE, false);
    List<Word> words = statement.arguments();
    int at = 0;
    while (at < words.size()) {
      Word word = words.get(at++);
      String name = optionName(word.written());
      if (name == null) {
        operands.add(word);
      } else {
        boolean valued = takesValue.getOrDefault(name, OTHER_VALUED.contains(name));
        options.add(new Given(name, word, valued && at < words.size() ? words.get(at++) : null));
      }
    }
  }

  /** Null for an operand. A unique prefix of an option is enough, as it is for the command. */
  private @Nullable String optionName(String written) {
    if (takesValue.containsKey(written)) {
      return written;
    }
    if (!Command.isOption(written) || OPERANDS_WITH_DASH.contains(written)) {
      return null;
    }
    String plain = "-" + written.substring(1);
    List<String> fitting = takesValue.keySet().stream().filter(n -> n.startsWith(plain)).toList();
    return fitting.size() == 1 ? fitting.getFirst() : plain;
  }

  /** Whether the form has a column for each operand. */
  boolean fits() {
    return operands.size() <= form.operands().size()
        && operands.stream().noneMatch(word -> word.written().startsWith("{*}"));
  }

  List<Given> given(List<String> names) {
    return options.stream().filter(option -> names.contains(option.name())).toList();
  }

  @Nullable Given given(List<String> names, int occurrence) {
    List<Given> all = given(names);
    return occurrence < all.size() ? all.get(occurrence) : null;
  }

  /** The options that the form has no column for, as they are written. */
  String others() {
    List<String> words = new ArrayList<>();
    for (Given option : options) {
      if (!takesValue.containsKey(option.name()) && !option.name().equals("-enable")) {
        words.add(option.option().written());
        if (option.value() != null) {
          words.add(option.value().written());
        }
      }
    }
    return String.join(" ", words);
  }

  /** The operands by their columns. A number may stand before or after the objects. */
  Map<String, Word> operands() {
    List<String> columns = form.operands();
    List<Word> left = new ArrayList<>(operands);
    Map<String, Word> byColumn = new LinkedHashMap<>();
    for (String column : List.copyOf(columns)) {
      if (form.bindings().get(column) instanceof Binding.Operand(boolean isNumber, _) && isNumber) {
        Word number = left.stream().filter(CommandWords::isNumber).findFirst().orElse(null);
        if (number != null) {
          byColumn.put(column, number);
          left.remove(number);
          columns.remove(column);
        }
      }
    }
    for (int at = 0; at < Math.min(columns.size(), left.size()); at++) {
      byColumn.put(columns.get(at), left.get(at));
    }
    return byColumn;
  }

  private static boolean isNumber(Word word) {
    return word.text().matches("(?s)[-+]?\\.?\\d.*|\\[expr\\b.*");
  }

  /** The cell of each column that the form binds. */
  Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put(Column.ENABLED, given(List.of(Form.DISABLE)).isEmpty() ? Column.ON : "");
    cells.put(Column.MORE, others());
    if (!form.type().isEmpty()) {
      cells.put(Column.TYPE, form.type());
    }
    form.bindings().forEach((column, binding) -> cells.put(column, cell(column, binding)));
    return cells;
  }

  private String cell(String column, Binding binding) {
    List<Given> found = given(binding.options());
    return switch (binding) {
      case Binding.Valued _ -> found.isEmpty() ? "" : found.getLast().text();
      case Binding.Repeated _ -> String.join("; ", found.stream().map(Given::text).toList());
      case Binding.Flag _ -> found.isEmpty() ? "" : Column.ON;
      case Binding.OneOf _ -> found.isEmpty() ? "" : found.getLast().name().substring(1);
      case Binding.Switch(_, int at) -> at < found.size() ? found.get(at).name().substring(1) : "";
      case Binding.SwitchValue(_, int at) -> at < found.size() ? found.get(at).text() : "";
      case Binding.Operand _ -> {
        Word word = operands().get(column);
        yield word == null ? "" : word.text();
      }
    };
  }
}
