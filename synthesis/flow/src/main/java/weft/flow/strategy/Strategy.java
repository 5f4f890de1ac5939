package weft.flow.strategy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.device.Part;
import weft.flow.options.Option;
import weft.flow.options.OptionType;
import weft.flow.options.Options;
import weft.flow.strategy.StrategyFile.Property;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Rewriter;

/**
 * What the strategy files of a run ask for. A file holds keys for Synplify and for Lattice's own
 * engine, LSE, and one of the two sets counts. An option that is set elsewhere beats a strategy.
 */
public final class Strategy {
  private static final String SYNPLIFY = "PROP_SYN_";
  private static final String LSE = "PROP_LST_";

  private final StrategySettings settings;
  private final Diagnostics diagnostics;

  private Strategy(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    settings = new StrategySettings(diagnostics);
  }

  public static boolean isStrategy(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".sty");
  }

  /** Reads those of some constraint files that are strategies, and reports their faults. */
  public static Strategy read(List<Path> constraintFiles, Options given, Diagnostics diagnostics) {
    Strategy strategy = new Strategy(diagnostics);
    for (Path path : constraintFiles) {
      SourceFile file = isStrategy(path) ? SourceFile.read(path, null, diagnostics) : null;
      if (file != null) {
        strategy.apply(StrategyFile.read(file, diagnostics), given);
      }
    }
    return strategy;
  }

  private void apply(List<Property> properties, Options given) {
    boolean usesSynplify =
        !given.text(Option.SYNTHESIS).equalsIgnoreCase("lse")
            && properties.stream().anyMatch(property -> property.name().startsWith(SYNPLIFY));
    String prefix = usesSynplify ? SYNPLIFY : LSE;
    for (Property property : properties) {
      if (property.name().startsWith(prefix)) {
        String key = property.name().substring(prefix.length());
        if (key.equals("CmdLineArgs")) {
          applyArguments(property);
        } else {
          settings.apply(key, property);
        }
      }
    }
  }

  /** Takes the flags of LSE, and the commands {@code set_option -name value} of Synplify. */
  private void applyArguments(Property arguments) {
    Matcher pair =
        Pattern.compile(
                "(?<![^\\s;])-(\\w+)(?:\\s+(?:\\{([^}]*)}|\"([^\"]*)\"|([^-\\s;][^\\s;]*)))?")
            .matcher(arguments.value());
    while (pair.find()) {
      String flag = pair.group(1);
      String value =
          Stream.of(2, 3, 4).map(pair::group).filter(Objects::nonNull).findFirst().orElse("1");
      String key = keyOfFlag(flag);
      if (key == null) {
        settings.setOption(flag, value, arguments.span());
      } else {
        settings.apply(key, new Property("-" + flag, value, arguments.span()));
      }
    }
  }

  private static @Nullable String keyOfFlag(String flag) {
    return switch (flag) {
      case "optimization_goal" -> "OptimizeGoal";
      case "max_fanout" -> "MaxFanout";
      case "fsm_encoding_style" -> "FSMEncodeStyle";
      case "fix_gated_clocks" -> "FIXGATEDCLKS";
      case "use_io_insertion" -> "IOInsertion";
      case "use_io_reg" -> "UseIOReg";
      case "ramstyle" -> "RAMStyle";
      case "romstyle" -> "ROMStyle";
      case "bram_utilization" -> "EBRUtil";
      case "use_carry_chain" -> "CarryChain";
      case "carry_chain_length" -> "CarryChainLength";
      case "propagate_constants" -> "PropagatConst";
      case "remove_duplicate_regs" -> "RemoveDupRegs";
      case "loop_limit" -> "LoopLimit";
      case "twr_paths" -> "NumCriticalPaths";
      case "lpf" -> "UseLPF";
      default -> null;
    };
  }

  /** Some options, with those of the strategy that they leave unset. */
  public Options under(Options given) {
    Options options = given;
    for (Map.Entry<String, Property> setting : settings.options().entrySet()) {
      Option option = Option.named(setting.getKey()).orElse(null);
      if (option == null || option.type() == OptionType.PATHS || !given.isSet(option)) {
        Property value = setting.getValue();
        options = options.set(setting.getKey(), value.value(), value.span(), diagnostics);
      }
    }
    return options;
  }

  /** The global attributes, which those of the design beat. */
  public Attributes attributes(Part part) {
    return settings.attributes(part);
  }

  /** A design without the pin locations of its source, if the strategy drops those. */
  public Netlist withChosenLocations(Netlist resolved) {
    if (!settings.dropsLocations()) {
      return resolved;
    }
    Rewriter rewriter = new Rewriter(resolved);
    rewriter.copyCells((_, _) -> null);
    return rewriter.finish(
        port -> {
          Origin origin = port.origin();
          return new Port(
              origin.withAttributes(origin.attributes().only(each -> !isSourceLocation(each))),
              port.direction(),
              port.range(),
              port.signed(),
              rewriter.map(port.value()),
              rewriter.map(port.drive()));
        });
  }

  private static boolean isSourceLocation(Attribute attribute) {
    return attribute.name().matches("LOC(\\[.*)?")
        && attribute.rank() != Attribute.Rank.CONSTRAINT_FILE;
  }
}
