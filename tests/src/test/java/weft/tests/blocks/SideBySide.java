package weft.tests.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weft.base.SourceFile;
import weft.device.Declaration;
import weft.device.Target;
import weft.netlist.Direction;

/** A test bench that runs our model of a primitive beside a peer's, under random inputs. */
final class SideBySide {
  private static final int STEPS = 200;

  private final Declaration primitive;
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> stimuli = new HashMap<>();
  private final Set<String> ignored = new HashSet<>();
  private final SplittableRandom random;

  SideBySide(Declaration primitive, int seed) {
    this.primitive = primitive;
    random = new SplittableRandom(seed);
  }

  /** Our models with {@code our_} before the name of each primitive. */
  static String renamed(Target target, List<String> primitives) {
    String names = "\\b(" + String.join("|", primitives) + ")\\b";
    return target.models().stream()
        .map(SourceFile::text)
        .filter(
            text ->
                text.contains("module weft_")
                    || Pattern.compile("module " + names).matcher(text).find())
        .map(text -> text.replaceAll("(?m)^module ((?!weft_)\\w+)", "module our_$1"))
        .collect(Collectors.joining("\n"))
        .replace("weft_", "our_weft_");
  }

  /** Gives a parameter one of some values, and returns it. Words are strings. */
  String choose(String parameter, String... values) {
    String value = values[random.nextInt(values.length)];
    parameters.put(parameter, Character.isLetter(value.charAt(0)) ? '"' + value + '"' : value);
    return value;
  }

  /** Chooses for each parameter whose name matches a pattern. */
  void chooseAll(String pattern, String... values) {
    primitive.defaults().keySet().stream()
        .filter(name -> name.matches(pattern))
        .forEach(name -> choose(name, values));
  }

  /** Gives an input one of some Verilog expressions at each step. */
  void drive(String input, List<String> values) {
    String table = values.stream().collect(Collectors.joining(", ", "{", "}"));
    int width =
        primitive.ports().stream()
            .filter(port -> port.name().equals(input))
            .findFirst()
            .orElseThrow()
            .width();
    stimuli.put(input, "%s >> %d * ({$random(seed)} %% %d)".formatted(table, width, values.size()));
  }

  void ignore(String... outputs) {
    ignored.addAll(List.of(outputs));
  }

  /** A module that prints its name, the bits that differed, and those that the peer knew. */
  String bench(String name) {
    StringBuilder declared = new StringBuilder();
    StringBuilder changes = new StringBuilder();
    StringBuilder checks = new StringBuilder();
    for (Declaration.Terminal port : primitive.ports()) {
      String range = "[" + (port.width() - 1) + ":0]";
      if (port.direction() == Direction.OUTPUT) {
        declared.append("wire %s peer_%2$s, our_%2$s;\n".formatted(range, port.name()));
        checks.append(
            ignored.contains(port.name())
                ? ""
                : "check(peer_%1$s, our_%1$s, %2$d, \"%1$s\");\n"
                    .formatted(port.name(), port.width()));
      } else if (!isClock(port)) {
        declared.append("reg %s %s = 0;\n".formatted(range, port.name()));
        changes.append(port.name() + " = " + stimulus(port.name()) + ";\n");
      }
    }
    return """
        module %s;
        integer seed = %d, differing = 0, known = 0, position;
        reg clock = 0;
        reg [127:0] culprit = "none";
        %s%s%s
        task check(input [107:0] peer, ours, input integer width, input [127:0] pin);
          if (peer === ours) known = known + (^peer !== 1'bx);
          else for (position = 0; position < width; position = position + 1)
            if (peer[position] !== 1'bx && peer[position] !== ours[position]) begin
              differing = differing + 1;
              culprit = pin;
            end
        endtask
        initial begin
          #200000 repeat (%d) begin
            %s#1000 clock = 1;
            #1000 clock = 0;
            #1000 %s
          end
          $display("%1$s differing %%0d in %%0s known %%0d", differing, culprit, known);
        end
        endmodule
        """
        .formatted(
            name,
            random.nextInt(9999),
            declared,
            instance("", "peer_"),
            instance("our_", "our_"),
            STEPS,
            changes,
            checks);
  }

  private boolean isClock(Declaration.Terminal port) {
    return primitive.clocks().contains(port.name());
  }

  private String stimulus(String input) {
    if (input.startsWith("RST")) {
      return "{$random(seed)} % 16 == 0";
    }
    String wide = "{$random(seed), $random(seed), $random(seed), $random(seed)}";
    return stimuli.getOrDefault(input, input.startsWith("CE") ? "{$random(seed)} % 4 != 0" : wide);
  }

  private String instance(String typePrefix, String outputPrefix) {
    List<String> settings = new ArrayList<>();
    parameters.forEach((name, value) -> settings.add(".%s(%s)".formatted(name, value)));
    List<String> pins = new ArrayList<>();
    for (Declaration.Terminal port : primitive.ports()) {
      String net = port.direction() == Direction.OUTPUT ? outputPrefix + port.name() : port.name();
      pins.add(".%s(%s)".formatted(port.name(), isClock(port) ? "clock" : net));
    }
    return "%s%s #(%s) %scell (%s);\n"
        .formatted(
            typePrefix,
            primitive.name(),
            String.join(", ", settings),
            outputPrefix,
            String.join(", ", pins));
  }
}
