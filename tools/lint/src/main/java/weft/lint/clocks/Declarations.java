package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.config.Config;
import weft.lint.rule.Glob;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.TclError;
import weft.tcl.ValueType;

/** What the configuration says about clocks, inputs and safe crossings. */
public final class Declarations {
  /** A name or glob as the configuration wrote it. */
  record Name(String text, @Nullable Span span) {}

  record InputDomain(Name port, Name clock) {}

  private record TestMode(Name port, boolean level) {}

  private final List<List<Name>> groups = new ArrayList<>();
  private final List<InputDomain> inputDomains = new ArrayList<>();
  private final List<TestMode> testModes = new ArrayList<>();
  private final List<Name> synchronizers = new ArrayList<>();
  private final List<Name> statics = new ArrayList<>();
  private final List<Path> sdcFiles = new ArrayList<>();

  /** Whether each name that has been looked for was found under some top. */
  private final Map<Name, Boolean> found = new LinkedHashMap<>();

  public void defineIn(Interpreter config) {
    config.define(
        Command.named("lint_clock_group", "Declares clocks synchronous to each other")
            .words("CLOCK...", 1, Command.ANY)
            .does(call -> groups.add(names(call))));
    config.define(
        Command.named("lint_input_domain", "Declares the clock that inputs come from")
            .words("PORT CLOCK", 2, 2)
            .does(this::addInputDomain));
    config.define(
        Command.named("lint_test_mode", "Declares the level of an input during a scan test")
            .words("PORT 0|1", 2, 2)
            .does(this::addTestMode));
    config.define(
        Command.named("lint_synchronizer", "Declares that units make their crossings safe")
            .words("UNIT...", 1, Command.ANY)
            .does(call -> synchronizers.addAll(names(call))));
    config.define(
        Command.named("lint_static", "Declares that signals do not change while they are used")
            .words("OBJECT...", 1, Command.ANY)
            .does(call -> statics.addAll(names(call))));
    config.define(
        Command.named("read_sdc", "Takes clocks, their relations and input delays from a file")
            .words("FILE", 1, 1)
            .does(this::addSdc));
  }

  private static List<Name> names(Call call) {
    return call.words().stream().flatMap(word -> names(call, word).stream()).toList();
  }

  private static List<Name> names(Call call, String word) {
    return call.interpreter().split(word).stream()
        .map(text -> new Name(text, call.spanOf(text)))
        .toList();
  }

  private void addInputDomain(Call call) {
    String clock = call.words().getLast();
    for (Name port : names(call, call.words().getFirst())) {
      inputDomains.add(new InputDomain(port, new Name(clock, call.spanOf(clock))));
    }
  }

  private void addTestMode(Call call) {
    String level = call.parse(ValueType.oneOf("0", "1"), call.words().getLast(), "the level");
    for (Name port : names(call, call.words().getFirst())) {
      testModes.add(new TestMode(port, level.equals("1")));
    }
  }

  private void addSdc(Call call) {
    String name = call.words().getFirst();
    Path file = Config.locate(call, name);
    Diagnostics problems = new Diagnostics();
    if (SourceFile.read(file, call.spanOf(name), problems) == null) {
      throw new TclError(problems.all().getFirst());
    }
    sdcFiles.add(file);
  }

  List<List<Name>> groups() {
    return groups;
  }

  List<InputDomain> inputDomains() {
    return inputDomains;
  }

  List<Path> sdcFiles() {
    return sdcFiles;
  }

  /** The constant that each input has in test mode. */
  public Int2IntMap testLevels(Netlist netlist) {
    Int2IntMap levels = new Int2IntLinkedOpenHashMap();
    for (TestMode mode : testModes) {
      inputs(mode.port(), netlist).forEach(net -> levels.put(net, Net.of(mode.level())));
    }
    return levels;
  }

  /** The nets that are declared static. */
  BitSet staticNets(Netlist netlist) {
    BitSet nets = new BitSet();
    statics.forEach(name -> nets(name, netlist, true).forEach(nets::set));
    return nets;
  }

  /** Whether a unit is declared to be a synchroniser. */
  boolean isSynchronizer(String unit) {
    boolean isDeclared = false;
    for (Name name : synchronizers) {
      isDeclared |= note(name, new Glob(lowerCase(name.text())).matches(lowerCase(unit)));
    }
    return isDeclared;
  }

  /** The nets of the inputs that a name stands for. */
  IntList inputs(Name name, Netlist netlist) {
    List<NamedSignal> inputs =
        netlist.ports().stream()
            .map(port -> new NamedSignal(port.origin(), port.range(), port.value()))
            .toList();
    return select(name, inputs, List.of(Origin::name));
  }

  /**
   * The nets that a name stands for: a path below the top, with or without the top's name.
   *
   * @param mayBeLocal whether it may also be a name within any unit
   */
  IntList nets(Name name, Netlist netlist, boolean mayBeLocal) {
    List<Function<Origin, String>> spellings = new ArrayList<>();
    spellings.add(Origin::path);
    spellings.add(origin -> netlist.name() + "." + origin.path());
    if (mayBeLocal) {
      spellings.add(Origin::name);
    }
    return select(name, netlist.names(), spellings);
  }

  /** VHDL names have no case, so case only counts where it tells two signals apart. */
  private IntList select(
      Name name, List<NamedSignal> signals, List<Function<Origin, String>> spellings) {
    String pattern = name.text().replace('/', '.');
    IntList nets = select(pattern, signals, spellings, UnaryOperator.identity());
    if (nets.isEmpty()) {
      nets = select(pattern, signals, spellings, Declarations::lowerCase);
    }
    note(name, !nets.isEmpty());
    return nets;
  }

  private static IntList select(
      String pattern,
      List<NamedSignal> signals,
      List<Function<Origin, String>> spellings,
      UnaryOperator<String> folding) {
    Glob glob = new Glob(folding.apply(pattern));
    IntList nets = new IntArrayList();
    for (NamedSignal signal : signals) {
      for (Function<Origin, String> spelling : spellings) {
        addMatches(glob, folding.apply(spelling.apply(signal.origin())), signal, nets);
      }
    }
    return nets;
  }

  /** A name stands for a signal, for all words of an array, or for one bit. */
  private static void addMatches(Glob glob, String name, NamedSignal signal, IntList nets) {
    int index = name.endsWith("]") ? name.lastIndexOf('[') : -1;
    boolean isWhole = glob.matches(name) || (index > 0 && glob.matches(name.substring(0, index)));
    if (!isWhole && !glob.pattern().endsWith("]")) {
      return;
    }
    for (int bit = 0; bit < signal.signal().width(); bit++) {
      if (isWhole || glob.matches(signal.range().bitName(name, bit))) {
        nets.add(signal.signal().get(bit));
      }
    }
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Remembers whether a name has been found, and returns that. */
  boolean note(Name name, boolean isFound) {
    found.merge(name, isFound, Boolean::logicalOr);
    return isFound;
  }

  /** Warns of the names that were looked for under every top in vain. */
  public void reportUnmatched(Diagnostics messages) {
    found.forEach(
        (name, isFound) -> {
          if (!isFound) {
            messages.report(DeclarationProblem.NO_MATCH, name.span(), name.text());
          }
        });
  }
}
