package weft.flow.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.device.Target;
import weft.flow.options.Option;
import weft.flow.options.Options;
import weft.flow.options.Technology;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.optimize.Removal;
import weft.optimize.StateMachine;
import weft.timing.Constraints;
import weft.timing.report.WrittenNames;

/**
 * What the views of a design need to know of one run.
 *
 * @param rtl the design as it was elaborated
 * @param mapped null if the run only compiled
 */
public record Snapshot(
    Device device,
    Design rtl,
    @Nullable Mapped mapped,
    List<StateMachine> machines,
    List<Removal> removals) {
  public static final String ENDING = ".views";

  /** The first line of the file, before the number of its format. */
  static final String MARK = "Written by Weft: views, format ";

  static final int FORMAT = 1;

  /** The options that chose the target, as the user wrote them. */
  public record Device(String technology, String part, String speedGrade) {
    public static Device of(Options options) {
      return new Device(
          options.text(Option.TECHNOLOGY),
          options.text(Option.PART),
          options.text(Option.SPEED_GRADE));
    }

    public Target target() {
      Options options =
          Options.DEFAULTS.with(Option.PART, part).with(Option.SPEED_GRADE, speedGrade);
      return Technology.target(options.with(Option.TECHNOLOGY, technology), new Diagnostics());
    }
  }

  /** The device netlist, the names that its files give it, and what it was timed against. */
  public record Mapped(Netlist netlist, WrittenNames names, Constraints constraints) {}
}
