package weft.analyst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weft.analyst.DrawnSvg.Area;
import weft.analyst.DrawnSvg.Line;
import weft.analyst.DrawnSvg.Symbol;
import weft.analyst.DrawnSvg.Terminal;
import weft.analyst.model.Bit;
import weft.analyst.model.Circuit;
import weft.analyst.model.Constants;
import weft.analyst.model.End;
import weft.analyst.model.Indices;
import weft.analyst.model.Target;
import weft.analyst.scene.Targets;
import weft.analyst.scene.Tracer;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Checks a drawing's geometry, and reads its connections back to hold them against the design. */
record DrawingRules(DrawnSvg svg, Circuit circuit) {
  void check() {
    checkSymbols();
    checkLines();
    for (Terminal pin : svg.pins) {
      if (!pin.isOutput() && pin.id().matches("[tp]:.*")) {
        checkInput(pin);
      }
    }
  }

  private void checkSymbols() {
    for (Symbol a : svg.symbols) {
      for (Symbol b : svg.symbols) {
        boolean nests =
            (a.classes().contains("open") && a.frame().holds(b.frame()))
                || (b.classes().contains("open") && b.frame().holds(a.frame()));
        if (a != b && !nests && a.frame().overlaps(b.frame())) {
          throw new AssertionError(a + " overlaps " + b);
        }
      }
    }
  }

  private void checkLines() {
    for (Line line : svg.lines) {
      assertThat(isConnected(line.pieces())).as("%s is in one piece", line.id()).isTrue();
      assertThat(svg.pins.stream().filter(pin -> pin.isOutput() && line.reaches(pin)))
          .as("sources of %s", line.id())
          .hasSize(1);
      for (Line other : svg.lines) {
        if (other != line
            && line.pieces().stream()
                .anyMatch(piece -> other.pieces().stream().anyMatch(piece::runsAlong))) {
          throw new AssertionError(line.id() + " shares a segment with " + other.id());
        }
      }
    }
  }

  private static boolean isConnected(List<Area> pieces) {
    List<Area> reached = new ArrayList<>(List.of(pieces.getFirst()));
    for (int next = 0; next < reached.size(); next++) {
      Area from = reached.get(next);
      pieces.stream()
          .filter(piece -> piece.touches(from) && !reached.contains(piece))
          .forEach(reached::add);
    }
    return reached.size() == pieces.size();
  }

  private void checkInput(Terminal pin) {
    List<Bit> wanted = bitsOf(pin.id());
    assertThat(wanted).as("bits of %s", pin.id()).isNotEmpty();
    List<Target> members = circuit.find(pin.id());
    int width = wanted.size() / members.size();
    boolean isShared =
        IntStream.range(0, wanted.size())
            .allMatch(bit -> same(wanted.get(bit), wanted.get(bit % width)));
    checkSource(pin, isShared ? wanted.subList(0, width) : wanted);
  }

  private void checkSource(Terminal pin, List<Bit> all) {
    List<Line> lines = svg.lines.stream().filter(line -> line.reaches(pin)).toList();
    assertThat(lines).as("wires at %s", pin.id()).hasSizeLessThan(2);
    if (pin.tagKind().equals("value")) {
      assertThat(lines).isEmpty();
      assertThat(pin.tag())
          .as(pin.id())
          .isEqualTo(
              Constants.text(constant(all.stream().allMatch(this::isX) ? all : withoutX(all))));
      return;
    }
    Terminal source =
        lines.isEmpty()
            ? null
            : svg.pins.stream()
                .filter(end -> end.isOutput() && lines.getFirst().reaches(end))
                .findFirst()
                .orElseThrow();
    if (source != null && source.id().startsWith("j:")) {
      checkJoin(source, all);
      return;
    }
    List<Bit> wanted = new ArrayList<>(withoutX(all));
    while (pin.tag().startsWith("{0,") && root(wanted.getLast()).net() == Net.ZERO) {
      wanted.removeLast();
    }
    if (source == null && pin.net().isEmpty()) {
      // Only a filtered drawing may leave a source out.
      assertThat(wanted).as("%s is not connected", pin.id()).noneMatch(this::isDrawn);
      return;
    }
    List<Bit> drawn = source == null ? labelled(pin) : tapped(lines.getFirst(), source, pin);
    assertThat(drawn).as("bits at %s", pin.id()).hasSameSizeAs(wanted);
    for (int bit = 0; bit < wanted.size(); bit++) {
      assertThat(same(drawn.get(bit), wanted.get(bit))).as("bit %d of %s", bit, pin.id()).isTrue();
    }
  }

  private void checkJoin(Terminal output, List<Bit> wanted) {
    Set<Integer> covered = new HashSet<>();
    for (Terminal input : svg.pins) {
      Indices.Split part = Indices.split(input.id());
      if (!input.isOutput() && part != null && part.before().equals(output.id())) {
        checkSource(
            input, Arrays.stream(part.indices()).peek(covered::add).mapToObj(wanted::get).toList());
      }
    }
    assertThat(
            IntStream.range(0, wanted.size())
                .filter(bit -> !covered.contains(bit))
                .mapToObj(wanted::get))
        .allMatch(this::isX);
  }

  /** The bits of a source that a tap's text picks, by the indices in the wire's name. */
  private List<Bit> tapped(Line line, Terminal source, Terminal pin) {
    List<Bit> all = bitsOf(source.id());
    String tap = pin.tag().replaceAll("^\\{0,·?|}$", "");
    if (tap.startsWith("×")) {
      return Collections.nCopies(Integer.parseInt(tap.substring(1)), all.getFirst());
    }
    if (tap.isEmpty()) {
      return withoutX(all);
    }
    List<Integer> indices = Arrays.stream(Indices.split(line.id()).indices()).boxed().toList();
    return Arrays.stream(Indices.split(tap).indices())
        .mapToObj(index -> all.get(indices.indexOf(index)))
        .toList();
  }

  private List<Bit> labelled(Terminal pin) {
    Matcher copies = Pattern.compile("×(\\d+)}?$").matcher(pin.tag());
    List<Bit> named = bitsOf(pin.net());
    return copies.find()
        ? Collections.nCopies(Integer.parseInt(copies.group(1)), named.getFirst())
        : named;
  }

  private List<Bit> bitsOf(String id) {
    return circuit.find(id).stream().flatMap(target -> Targets.bits(target).stream()).toList();
  }

  private boolean isDrawn(Bit bit) {
    Set<String> ids = svg.symbols.stream().map(Symbol::id).collect(Collectors.toSet());
    return Tracer.acrossModules().ends(List.of(bit), false).stream()
        .anyMatch(end -> ids.contains(end.item().id()));
  }

  private List<Bit> withoutX(List<Bit> bits) {
    return bits.stream().filter(bit -> !isX(bit)).toList();
  }

  private boolean isX(Bit bit) {
    return root(bit).net() == Net.X;
  }

  private static Signal constant(List<Bit> bits) {
    return Signal.generate(bits.size(), bit -> root(bits.get(bit)).net());
  }

  private static boolean same(Bit a, Bit b) {
    return root(a).isConstant()
        ? root(a).net() == root(b).net()
        : new Tracer(_ -> true).everywhere(List.of(a)).contains(b);
  }

  /** The bit at the driver, on the far side of every port. */
  private static Bit root(Bit bit) {
    for (End end : bit.ends()) {
      if (end.contact().direction() == Direction.OUTPUT
          && end.border() != null
          && end.across() != null) {
        return root(end.across().bit());
      }
    }
    return bit;
  }
}
