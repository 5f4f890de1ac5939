package weft.verilog.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import weft.verilog.bind.Environment;

/** The defparams that a module holds for its instances, its own and those from above. */
final class Defparams {
  private final NavigableMap<String, List<Defparam>> byInstance = new TreeMap<>();

  Defparams(List<Defparam> inherited) {
    inherited.forEach(defparam -> listFor(defparam).add(defparam));
  }

  /** Adds a defparam, which gives way to those from above and wins over earlier ones from here. */
  void add(Defparam defparam) {
    List<Defparam> list = listFor(defparam);
    int position = 0;
    while (position < list.size()
        && list.get(position).value().scope().host() == defparam.value().scope().host()) {
      position++;
    }
    list.add(position, defparam);
  }

  private List<Defparam> listFor(Defparam defparam) {
    return byInstance.computeIfAbsent(defparam.instance(), _ -> new ArrayList<>());
  }

  /** Removes those that set an instance's own parameters; a later one wins. */
  List<Defparam> takeFor(String instance) {
    List<Defparam> taken = byInstance.remove(instance);
    return taken == null ? List.of() : taken;
  }

  /** Removes those that go further down an instance, with their paths from there. */
  List<Defparam> takeBelow(String instance) {
    if (byInstance.isEmpty()) {
      return List.of();
    }
    Map<String, List<Defparam>> below =
        byInstance.subMap(instance + ".", instance + (char) ('.' + 1));
    List<Defparam> taken = new ArrayList<>();
    below.values().forEach(list -> list.forEach(defparam -> taken.add(defparam.below(instance))));
    below.clear();
    return taken;
  }

  void reportUnused(Environment environment) {
    // After another error, the instance that one was meant for may be missing.
    if (!environment.diagnostics().hasErrors()) {
      byInstance
          .values()
          .forEach(
              list ->
                  list.forEach(
                      defparam ->
                          environment.report(ModuleProblem.STRAY_DEFPARAM, defparam.span())));
    }
  }
}
