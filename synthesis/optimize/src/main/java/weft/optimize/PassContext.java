package weft.optimize;

import weft.base.Diagnostics;
import weft.base.Progress;
import weft.base.Workers;
import weft.device.Target;

/** What every pass of one run shares. */
public record PassContext(
    Target target,
    PassOptions options,
    Diagnostics diagnostics,
    Findings findings,
    Workers workers,
    Progress progress) {}
