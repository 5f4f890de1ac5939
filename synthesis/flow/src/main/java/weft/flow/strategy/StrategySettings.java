package weft.flow.strategy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.device.Families;
import weft.device.Part;
import weft.device.Resource;
import weft.flow.options.Option;
import weft.flow.strategy.StrategyFile.Property;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Value;
import weft.optimize.simplify.SimplifyRegisters;

/**
 * Turns the keys of a strategy into options and attributes. A key that it does not know is ignored.
 */
final class StrategySettings {
  private static final String FLAG = "True=1 False=0 Yes=1 No=0 On=1 Off=0 1=1 0=0";
  private static final String INVERSE = "True=0 False=1 Yes=0 No=1 On=0 Off=1 1=0 0=1";
  private static final int PERCENT = 100;

  private final Diagnostics diagnostics;
  private final Map<String, Property> options = new LinkedHashMap<>();
  private final Map<String, Property> attributes = new LinkedHashMap<>();
  private final Map<Resource, Property> shares = new TreeMap<>();
  private @Nullable Property area;
  private @Nullable Property noLutRam;
  private boolean dropsLocations;

  StrategySettings(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Applies a property by its name without the engine's prefix. Without a value it says nothing.
   */
  void apply(String key, Property property) {
    if (!property.value().isEmpty()) {
      applyOption(key, property);
      applyAttribute(key, property);
    }
  }

  private void applyOption(String key, Property property) {
    switch (key) {
      case "EdfFrequency" -> option(Option.FREQUENCY, property);
      case "OptimizeGoal" -> goal(translated(property, "Area=area Balanced= Timing=speed"));
      case "EdfArea" -> goal(translated(property, "True=area False="));
      case "MaxFanout", "EdfFanout" -> option(Option.MAXFAN, property);
      case "EdfSymFSM" -> option(Option.SYMBOLIC_FSM_COMPILER, property);
      case "EdfDefEnumEncode" -> option(Option.DEFAULT_ENUM_ENCODING, property);
      case "ResourceShare", "EdfResSharing" -> option(Option.RESOURCE_SHARING, property);
      case "FIXGATEDCLKS", "EdfFixGateClocks", "EdfFixGeneratedClocks", "ClockConversion" ->
          option(Option.FIX_GATED_AND_GENERATED_CLOCKS, property);
      case "ForceGSRInfer", "EdfGSR" -> option(Option.FORCE_GSR, property);
      case "IOInsertion" -> option(Option.DISABLE_IO_INSERTION, translated(property, INVERSE));
      case "EdfInsertIO" -> option(Option.DISABLE_IO_INSERTION, property);
      case "EdfRunRetiming" -> moveRegisters(property);
      case "ResolvedMixedDrivers" -> option(Option.RESOLVE_MULTIPLE_DRIVER, property);
      case "LoopLimit" -> option(Option.LOOPLIMIT, property);
      case "NumCriticalPaths", "EdfNumCritPath" -> option(Option.NUM_CRITICAL_PATHS, property);
      case "EdfNumStartEnd" -> option(Option.NUM_STARTEND_POINTS, property);
      case "EdfAllowDUPMod", "AllowDUPMod" -> option(Option.DUP, property);
      case "EdfPushTirstates" -> option(Option.COMPILER_COMPATIBLE, translated(property, INVERSE));
      case "EdfUnconsClk" -> option(Option.AUTO_CONSTRAIN_IO, property);
      case "EdfVerilogInput" ->
          option(
              Option.VLOG_STD,
              translated(property, "Verilog_2001=v2001 Verilog_95=v95 System_Verilog=sysv"));
      case "VHDL2008" -> option(Option.VHDL2008, property);
      case "UseLPF", "EdfInPrfWrite" -> option(Option.WRITE_APR_CONSTRAINT, property);
      case "EdfOutNetForm" ->
          option(Option.WRITE_VHDL, translated(property, "None= Verilog= VHDL=1"));
      case "UpdateCompilePtTimData" -> option(Option.UPDATE_MODELS_CP, property);
      case "EdfMemPath" -> option(Option.INCLUDE_PATH, property);
      case "EdfInLibPath" -> option(Option.LIBRARY_PATH, property);
      case "MuxStyle", "IntermediateFileDump", "EdfHardtimer", "ExportSetting" ->
          diagnostics.report(StrategyProblem.NO_EFFECT, property.span(), property.name());
      default -> {}
    }
  }

  private void applyAttribute(String key, Property property) {
    switch (key) {
      case "FSMEncodeStyle" ->
          attribute(
              "syn_encoding",
              translated(property, "Auto= One-Hot=onehot Binary=sequential Gray=gray"));
      case "UseIOReg" -> attribute("syn_useioff", isOff(property) ? valued(property, "0") : null);
      case "RAMStyle" ->
          attribute(
              "syn_ramstyle",
              translated(
                  property,
                  "Auto= Block_RAM=block_ram Distributed=select_ram Registers=registers"));
      case "ROMStyle" ->
          attribute("syn_romstyle", translated(property, "Auto= EBR=block_rom Logic=logic"));
      case "DSPStyle" -> attribute("syn_multstyle", translated(property, "Auto= DSP= Logic=logic"));
      case "DisableDistRam" -> noLutRam = isOn(property) ? valued(property, "block_ram") : null;
      case "EBRUtil" -> share(Resource.BLOCK_RAM, property);
      case "DSPUtil" -> share(Resource.DSP, property);
      case "CarryChain" ->
          attribute("syn_use_carry_chain", isOff(property) ? valued(property, "0") : null);
      case "CarryChainLength" -> {
        int carries = number(property, 0);
        attribute(
            Attributes.CARRY_CHAIN_LENGTH,
            carries == 0 ? null : valued(property, Integer.toString(carries + 1)));
      }
      case "PropagatConst" ->
          attribute(
              SimplifyRegisters.KEEPS_CONSTANTS, isOff(property) ? valued(property, "1") : null);
      case "RemoveDupRegs" ->
          attribute(
              SimplifyRegisters.KEEPS_DUPLICATES, isOff(property) ? valued(property, "1") : null);
      case "EdfInRemLoc" -> dropsLocations = isOn(property);
      default -> {}
    }
  }

  /** Sets an option as a script would, so that a name or value at fault is reported later. */
  void setOption(String name, String value, Span span) {
    options.put(Option.named(name).map(Option::key).orElse(name), new Property(name, value, span));
  }

  /** The goal of least area also sets the frequency aside, wherever that stands in the file. */
  Map<String, Property> options() {
    Map<String, Property> all = new LinkedHashMap<>(options);
    if (area != null) {
      all.put(Option.FREQUENCY.key(), valued(area, "1"));
    }
    return all;
  }

  Attributes attributes(Part part) {
    Map<String, Property> all = new LinkedHashMap<>(attributes);
    if (noLutRam != null) {
      all.putIfAbsent("syn_ramstyle", noLutRam);
    }
    shares.forEach(
        (resource, share) -> {
          long count = (long) part.capacity(resource) * Integer.parseInt(share.value()) / PERCENT;
          String limit = (resource == Resource.DSP ? "dsps=" : "blockrams=") + count;
          all.merge(
              "syn_allowed_resources",
              valued(share, limit),
              (first, _) -> valued(first, first.value() + "," + limit));
        });
    List<Attribute> list = new ArrayList<>();
    all.forEach(
        (name, each) ->
            list.add(
                new Attribute(name, Value.of(each.value()), each.span(), Attribute.Rank.OPTION)));
    return new Attributes(List.copyOf(list));
  }

  boolean dropsLocations() {
    return dropsLocations;
  }

  private void goal(@Nullable Property goal) {
    area = goal != null && goal.value().equals("area") ? goal : null;
    option(Option.GOAL, goal);
  }

  private void moveRegisters(Property property) {
    Property level =
        translated(property, "None=0 Pipelining_Only=1 Pipelining_and_Retiming=2 False=0 True=2");
    if (level != null) {
      option(Option.PIPE, valued(level, level.value().equals("0") ? "0" : "1"));
      option(Option.RETIMING, valued(level, level.value().equals("2") ? "1" : "0"));
    }
  }

  private void option(Option option, @Nullable Property property) {
    if (property == null) {
      return;
    }
    if (option.type().canonical(property.value()) == null) {
      refuse(property, option.type().description());
    } else {
      options.put(option.key(), property);
    }
  }

  /** Sets an attribute, or with null leaves it to Weft. */
  private void attribute(String name, @Nullable Property property) {
    attributes.compute(name, (_, _) -> property);
  }

  private void share(Resource resource, Property property) {
    int percent = number(property, PERCENT);
    shares.compute(
        resource, (_, _) -> percent < PERCENT ? valued(property, Integer.toString(percent)) : null);
  }

  private int number(Property property, int fallback) {
    if (property.value().matches("\\d{1,6}")) {
      return Integer.parseInt(property.value());
    }
    refuse(property, "a whole number");
    return fallback;
  }

  private boolean isOn(Property property) {
    return is(property, "1");
  }

  private boolean isOff(Property property) {
    return is(property, "0");
  }

  private boolean is(Property property, String level) {
    Property flag = translated(property, FLAG + " Auto=");
    return flag != null && flag.value().equals(level);
  }

  /**
   * A property in Weft's words; null if it leaves the matter to Weft, or has a bad value.
   *
   * @param table pairs such as {@code EBR=block_rom}, with nothing after the sign for Weft's choice
   */
  private @Nullable Property translated(Property property, String table) {
    List<String> known = new ArrayList<>();
    for (String pair : table.split(" ", -1)) {
      String word = pair.substring(0, pair.indexOf('='));
      String ours = pair.substring(word.length() + 1);
      if (Families.normalized(word).equals(Families.normalized(property.value()))) {
        return ours.isEmpty() ? null : valued(property, ours);
      }
      known.add(word);
    }
    refuse(property, "one of " + String.join(", ", known));
    return null;
  }

  private void refuse(Property property, String expected) {
    diagnostics.report(
        StrategyProblem.BAD_VALUE, property.span(), property.name(), expected, property.value());
  }

  private static Property valued(Property property, String value) {
    return new Property(property.name(), value, property.span());
  }
}
