package weft.workbench.console;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.tcl.TclText;

/** The commands that read and set the page's selection, which comes and goes with each request. */
final class SelectionCommands {
  private static final Option<String> CLEAR = Option.flag("-clear", "Select nothing");
  private static final Option<String> APPEND = Option.flag("-append", "Keep what is selected");

  private final Set<String> selected;

  SelectionCommands(List<String> selected) {
    this.selected = new LinkedHashSet<>(selected);
  }

  List<String> selected() {
    return List.copyOf(selected);
  }

  void defineIn(Interpreter tcl) {
    tcl.define(
        Command.named("select", "Selects objects, named as i:, n:, t: or p:, or a collection")
            .options(CLEAR, APPEND)
            .words("[OBJECTS...]", 0, Command.ANY)
            .does(this::select));
    tcl.define(
        Command.named("analyst", "With get_selected: returns the selected objects")
            .words("get_selected", 1, 1)
            .returns(this::analyst));
  }

  private void select(Call call) {
    List<String> names = new ArrayList<>();
    for (String word : call.words()) {
      String list = word.matches("s:\\d+") ? call.interpreter().invoke("c_list", word) : word;
      for (String name : call.interpreter().split(word.equals(list) ? keepEscapes(list) : list)) {
        if (!name.matches("(?s)[intp]:.+")) {
          throw call.errorAt(
              word, TclProblem.BAD_VALUE, "select", "names that start with i:, n:, t: or p:", name);
        }
        names.add(name);
      }
    }
    if (!call.has(APPEND)) {
      selected.clear();
    }
    selected.addAll(names);
  }

  /** In a name, a backslash marks a dot that is no separator, and must outlive the split. */
  private static String keepEscapes(String list) {
    return list.contains("{") ? list : list.replace("\\", "\\\\");
  }

  private String analyst(Call call) {
    String form = call.words().getFirst();
    if (!form.equals("get_selected")) {
      throw call.errorAt(form, TclProblem.BAD_VALUE, "analyst", "get_selected", form);
    }
    return TclText.list(selected);
  }
}
