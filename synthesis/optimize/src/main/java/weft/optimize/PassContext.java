package weft.optimize;

import weft.base.Diagnostics;
import weft.base.Progress;
import weft.base.Workers;
import weft.device.Target;
import weft.netlist.Attribute;

/** What every pass of one run shares. */
public record PassContext(
    Target target,
    PassOptions options,
    Diagnostics diagnostics,
    Findings findings,
    Workers workers,
    Progress progress) {
  /** The same for a trial, whose messages nobody is to see. */
  public PassContext silent() {
    return new PassContext(
        target, options, new Diagnostics(), new Findings(), workers, Progress.NONE);
  }

  /** Warns that an attribute could not be obeyed for an object, and says so in the report. */
  public void unmet(Attribute attribute, String object, String reason) {
    diagnostics.report(findings.attributes().unmet(attribute, object, reason));
  }
}
