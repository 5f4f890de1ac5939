package weft.elaborate;

import weft.base.Diagnostics;
import weft.base.Workers;

/** What every front end of one compilation works with. */
public record Workspace(
    ElaborationOptions options, SourceFinder finder, Diagnostics diagnostics, Workers workers) {}
