import { ArrowRight, Check, Play, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { hasFeature, runCommand, session, useApi, viewLink } from "../../shell";
import {
  Await,
  Button,
  Empty,
  formatCount,
  formatSlack,
  formatTime,
  plural,
  SeverityIcon,
} from "../../ui";
import { AreaCard } from "./AreaCard";
import {
  CellsCard,
  ClocksCard,
  ErrorsCard,
  formatShare,
  InferredCard,
  resourceLink,
  ResourcesCard,
} from "./cards";
import {
  formatMegahertz,
  isMapped,
  RESOURCE_TITLES,
  worstClock,
  type Report,
  type Summary,
} from "./summary";

interface TileProps {
  title: string;
  href: string;
  note: ComponentChildren;
  children: ComponentChildren;
}

function Tile({ title, href, note, children }: TileProps) {
  return (
    <a class="tile" href={href}>
      <span class="row muted">
        <span class="grow">{title}</span>
        <ArrowRight />
      </span>
      <strong>{children}</strong>
      <span class="muted truncate">{note}</span>
    </a>
  );
}

function TimingTile({ report }: { report: Report }) {
  const clock = worstClock(report);
  if (!clock) {
    const slowest = report.clocks
      .filter(({ fmax_mhz }) => fmax_mhz !== null)
      .sort((a, b) => (a.fmax_mhz ?? 0) - (b.fmax_mhz ?? 0))[0];
    return (
      <Tile
        title="Worst path"
        href={viewLink("timing")}
        note={slowest?.name ?? "No clock has a path"}
      >
        {formatMegahertz(slowest?.fmax_mhz ?? null)}
      </Tile>
    );
  }
  const verdict = clock.slack_ns < 0 ? "Misses timing" : "Meets timing";
  return (
    <Tile
      title="Worst path"
      href={viewLink("timing", { clock: clock.name })}
      note={`${verdict} on ${clock.name}`}
    >
      <span class={clock.slack_ns < 0 ? "bad" : "good"}>{formatSlack(clock.slack_ns)}</span>
      <small>ns slack</small>
    </Tile>
  );
}

function ResourceTile({ summary, resource }: { summary: Summary; resource: string }) {
  const { used = 0, available = null } = summary.report.resources[resource] ?? {};
  const note = available
    ? `${formatShare(used, available)} of ${formatCount(available)}`
    : "No limit";
  return (
    <Tile
      title={RESOURCE_TITLES[resource] ?? ""}
      href={resourceLink(summary, resource)}
      note={note}
    >
      {formatCount(used)}
    </Tile>
  );
}

function MessagesTile({ counts }: { counts: Summary["messages"] }) {
  const severity = counts["error"] ? "error" : "warning";
  const count = counts[severity] ?? 0;
  const others = ["error", "warning", "note"].filter((other) => other !== severity);
  return (
    <Tile
      title="Messages"
      href={viewLink("log", { severity: count > 0 ? severity : undefined })}
      note={others.map((other) => plural(counts[other] ?? 0, other)).join(", ")}
    >
      {formatCount(count)}
      <small>{count === 1 ? severity : `${severity}s`}</small>
      {count > 0 && <SeverityIcon severity={severity} />}
    </Tile>
  );
}

function Heading({ summary: { report, time } }: { summary: Summary }) {
  const outcome = isMapped(report) ? "Synthesized" : "Checked, not mapped";
  return (
    <header>
      <div class="row">
        <h2 class="truncate">{report.top ?? session.value.title}</h2>
        <span class={report.success ? "badge good" : "badge bad"}>
          {report.success ? <Check /> : <X />}
          {report.success ? outcome : "Failed"}
        </span>
        {report.proof && (
          <span class={report.proof === "proved" ? "badge good" : "badge warning"}>
            Equivalence {report.proof}
          </span>
        )}
      </div>
      <p class="muted">
        {[report.part, report.family, formatTime(time)].filter(Boolean).join(" · ")}
      </p>
    </header>
  );
}

function Figures({ summary }: { summary: Summary }) {
  const { report, area } = summary;
  const mapped = isMapped(report);
  return (
    <div class="page summary">
      <Heading summary={summary} />
      <div class="tiles">
        {mapped && <TimingTile report={report} />}
        {mapped && <ResourceTile summary={summary} resource="lut" />}
        {mapped && <ResourceTile summary={summary} resource="flip_flop" />}
        <MessagesTile counts={summary.messages} />
      </div>
      {mapped && (
        <div class="side-by-side">
          <ResourcesCard summary={summary} />
          <div class="stack">
            {report.clocks.length > 0 && <ClocksCard clocks={report.clocks} />}
            <CellsCard cells={report.cells} />
          </div>
        </div>
      )}
      {!report.success && <ErrorsCard />}
      {area[0] && <AreaCard levels={area} top={area[0]} />}
      {report.inferred.length > 0 && <InferredCard inferred={report.inferred} />}
    </div>
  );
}

export function SummaryView() {
  const loaded = useApi<Summary>("summary");
  if (loaded.error?.status === 404 && hasFeature("project")) {
    return (
      <Empty icon={Play} title="This implementation has no results yet">
        <p>Synthesize it to see its area, timing and schematics.</p>
        <Button primary icon={Play} onClick={() => runCommand("run.synthesis")}>
          Synthesize
        </Button>
      </Empty>
    );
  }
  return (
    <Await loaded={loaded}>
      {(summary) => (
        <div class="scroll">
          <Figures summary={summary} />
        </div>
      )}
    </Await>
  );
}
