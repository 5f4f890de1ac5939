package weft.constraints.sheet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.constraints.sheet.CommandWords.Given;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;
import weft.tcl.TclText;

/** The text of one command, in which a change of a cell touches only that cell's words. */
final class RowText {
  private static final String EMPTY = "{}";

  private Form form;
  private String text;

  RowText(Form form, String text) {
    this.form = form;
    this.text = text;
  }

  /** A new command, with a place for each operand that it needs. */
  static RowText blank(Form form) {
    RowText row = new RowText(form, form.command());
    row.completeOperands();
    return row;
  }

  String text() {
    return text;
  }

  Form form() {
    return form;
  }

  Map<String, String> cells() {
    return new CommandWords(statement(), form).cells();
  }

  String get(String column) {
    return cells().getOrDefault(column, "");
  }

  /** Becomes another command, and keeps the cells that the two share. */
  void changeTo(Form other) {
    Map<String, Word> operands = new CommandWords(statement(), form).operands();
    ScriptEdits edits = new ScriptEdits(text);
    edits.replace(statement().words().getFirst(), other.command());
    form.bindings()
        .forEach(
            (column, binding) -> {
              if (!binding.equals(other.bindings().get(column))) {
                removeAll(new CommandWords(statement(), form).given(binding.options()), edits);
                if (operands.containsKey(column)) {
                  edits.remove(statement(), operands.get(column));
                }
              }
            });
    for (String column : other.operands()) {
      if (!operands.containsKey(column)) {
        // Where a table's forms differ in their operands, the extra one comes first.
        int end = statement().words().getFirst().end();
        edits.replace(end, end, isOptional(other, column) ? "" : " " + EMPTY);
      }
    }
    text = edits.apply();
    form = other;
  }

  void setEnabled(boolean enabled) {
    set(new Binding.Flag(Form.DISABLE), "", enabled ? "" : Column.ON, Column.Kind.FLAG);
  }

  /** Sets a cell. A value for a column that this command does not have is refused. */
  void set(String column, String value, Column.Kind kind) {
    Binding binding = form.bindings().get(column);
    if (binding == null && !value.isEmpty()) {
      throw new BadEdit(form.command() + " has no use for this cell");
    }
    if (binding != null && !value.equals(get(column))) {
      set(binding, column, value, kind);
    }
  }

  private void set(Binding binding, String column, String value, Column.Kind kind) {
    CommandWords words = new CommandWords(statement(), form);
    List<Given> found = words.given(binding.options());
    ScriptEdits edits = new ScriptEdits(text);
    switch (binding) {
      case Binding.Valued(String option) -> setValues(option, found, List.of(value), kind, edits);
      case Binding.Repeated(String option) ->
          setValues(option, found, List.of(value.split("\\s*;\\s*", -1)), kind, edits);
      case Binding.Flag(String option) -> setFlag(found, value.isEmpty() ? "" : option, edits);
      case Binding.OneOf _ -> setFlag(found, value.isEmpty() ? "" : "-" + value, edits);
      case Binding.Switch(var options, int at) -> {
        Given given = words.given(options, at);
        if (given == null) {
          appendSwitch(options, at - found.size(), "-" + value + " " + EMPTY, edits);
        } else if (value.isEmpty()) {
          removeAll(List.of(given), edits);
        } else {
          edits.replace(given.option(), "-" + value);
        }
      }
      case Binding.SwitchValue(var options, int at) -> {
        Given given = words.given(options, at);
        if (given == null) {
          String option = options.getFirst() + " " + quoted(value, kind, null);
          appendSwitch(options, at - found.size(), option, edits);
        } else {
          setValue(given, value, kind, edits);
        }
      }
      case Binding.Operand(_, boolean isOptional) -> {
        Word word = words.operands().get(column);
        boolean hasDash = CommandWords.OPERANDS_WITH_DASH.contains(value);
        String written = hasDash ? value : quoted(value, kind, word);
        if (word == null) {
          append(written, edits);
        } else if (value.isEmpty() && isOptional) {
          edits.remove(statement(), word);
        } else {
          edits.replace(word, written);
        }
      }
    }
    text = edits.apply();
  }

  private void setValues(
      String option, List<Given> found, List<String> values, Column.Kind kind, ScriptEdits edits) {
    List<String> filled = values.stream().filter(value -> !value.isEmpty()).toList();
    for (int at = 0; at < filled.size(); at++) {
      if (at < found.size()) {
        setValue(found.get(at), filled.get(at), kind, edits);
      } else {
        append(option + " " + quoted(filled.get(at), kind, null), edits);
      }
    }
    removeAll(found.subList(Math.min(filled.size(), found.size()), found.size()), edits);
  }

  private void setValue(Given given, String value, Column.Kind kind, ScriptEdits edits) {
    if (given.value() == null) {
      append(quoted(value, kind, null), edits);
    } else {
      edits.replace(given.value(), quoted(value, kind, given.value()));
    }
  }

  /** A new flag goes first, where {@code -disable} is easiest to see. */
  private void setFlag(List<Given> found, String flag, ScriptEdits edits) {
    removeAll(found, edits);
    int end =
        found.isEmpty() ? statement().words().getFirst().end() : found.getFirst().option().end();
    edits.replace(end, end, flag.isEmpty() ? "" : " " + flag);
  }

  private void appendSwitch(List<String> options, int missing, String words, ScriptEdits edits) {
    append((options.getFirst() + " " + EMPTY + " ").repeat(missing) + words, edits);
  }

  private void append(String words, ScriptEdits edits) {
    edits.replace(text.length(), text.length(), " " + words);
  }

  private void removeAll(List<Given> options, ScriptEdits edits) {
    for (Given given : options) {
      edits.remove(statement(), given.option());
      if (given.value() != null) {
        edits.remove(statement(), given.value());
      }
    }
  }

  private void completeOperands() {
    for (String column : form.operands()) {
      text += isOptional(form, column) ? "" : " " + EMPTY;
    }
  }

  private static boolean isOptional(Form form, String column) {
    return form.bindings().get(column) instanceof Binding.Operand(_, boolean optional) && optional;
  }

  /** A value as one word. Only numbers and objects may be Tcl; braces stay where they were. */
  static String quoted(String value, Column.Kind kind, @Nullable Word old) {
    boolean mayBeTcl = kind == Column.Kind.NUMBER || kind == Column.Kind.OBJECTS;
    if (mayBeTcl && value.matches("[\\[$].*") && ScriptText.isOneWord(value)) {
      return value;
    }
    String word = TclText.word(value);
    boolean hasBraces = old != null && old.written().matches("(?s)\\{.+}");
    boolean wantsBraces = hasBraces || kind == Column.Kind.OBJECTS || value.matches("-\\D.*");
    if (wantsBraces && word.equals(value)) {
      return "{" + value + "}";
    }
    // A query has braces of its own, and is far easier to read in another pair than escaped.
    boolean nests = !value.matches("(?s).*\\p{Cntrl}.*") && ScriptText.isOneWord("{" + value + "}");
    return nests && !word.equals(value) && isBalanced(value) ? "{" + value + "}" : word;
  }

  private static boolean isBalanced(String value) {
    int depth = 0;
    for (int c : value.replaceAll("\\\\.", "").chars().toArray()) {
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth < 0) {
        return false;
      }
    }
    return depth == 0;
  }

  private Statement statement() {
    return ScriptText.statements(text).getFirst();
  }
}
