import { viewLink } from "../../shell";
import { baseName, Card, formatCount, Meter } from "../../ui";
import { log } from "../log/log";
import { MessageList } from "../log/MessageList";
import { Slack } from "./Slack";
import {
  formatMegahertz,
  RESOURCE_TITLES,
  type Clock,
  type Inferred,
  type Summary,
} from "./summary";

/** The address of the cells that a resource counts. */
export function resourceLink({ cellResources }: Summary, resource: string): string {
  const types = Object.keys(cellResources).filter((type) => cellResources[type] === resource);
  return viewLink("technology", { find: types.join(" ") || undefined });
}

export function formatShare(used: number, available: number): string {
  const percent = (100 * used) / available;
  return percent > 0 && percent < 1 ? "<1%" : `${Math.floor(percent)}%`;
}

export function ClocksCard({ clocks }: { clocks: Clock[] }) {
  return (
    <Card title="Clocks" actions={<span class="faint">Estimates, before place and route</span>}>
      <table class="table">
        <thead>
          <tr>
            <th>Clock</th>
            <th class="number">Requested</th>
            <th class="number">Estimated</th>
            <th class="number">Slack</th>
          </tr>
        </thead>
        <tbody>
          {clocks.map(({ name, period_ns, fmax_mhz, slack_ns }) => (
            <tr key={name}>
              <th class="name-cell">
                <a href={viewLink("timing", { clock: name })}>{name}</a>
              </th>
              <td class="number">{formatMegahertz(period_ns ? 1000 / period_ns : null)}</td>
              <td class="number">{formatMegahertz(fmax_mhz)}</td>
              <td class="number">
                <a href={viewLink("timing", { clock: name })}>
                  <Slack slack={slack_ns} />
                </a>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function ResourcesCard({ summary }: { summary: Summary }) {
  const { resources, part } = summary.report;
  const rows = Object.entries(resources).filter(([name, { used }]) => used > 0 || name === "lut");
  return (
    <Card title="Resources" actions={<span class="faint">{part}</span>}>
      <table class="table">
        <tbody>
          {rows.map(([name, { used, available }]) => (
            <tr key={name}>
              <th>
                <a href={resourceLink(summary, name)}>{RESOURCE_TITLES[name] ?? name}</a>
              </th>
              <td class="meter-cell">{available !== null && <Meter share={used / available} />}</td>
              <td class="number">
                {formatCount(used)}
                {available !== null && <span class="faint"> / {formatCount(available)}</span>}
              </td>
              <td class={available !== null && used > available ? "number bad" : "number muted"}>
                {available ? formatShare(used, available) : ""}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function CellsCard({ cells }: { cells: Record<string, number> }) {
  return (
    <Card title="Cells">
      <div class="cell-types">
        {Object.entries(cells)
          .sort(([, a], [, b]) => b - a)
          .map(([type, count]) => (
            <a key={type} href={viewLink("technology", { find: type })}>
              <code>{type}</code>
              <span class="muted">{formatCount(count)}</span>
            </a>
          ))}
      </div>
    </Card>
  );
}

export function InferredCard({ inferred }: { inferred: Inferred[] }) {
  return (
    <Card title="Inferred structures">
      <table class="table">
        <tbody>
          {inferred.map(({ kind, name, source, shape, count, primitive, reason }, index) => {
            const [, file, line] = /^(.*):(\d+)$/.exec(source ?? "") ?? [];
            return (
              <tr key={index} title={reason}>
                <td>
                  <span class="badge">{kind}</span>
                </td>
                <th class="name-cell">{name}</th>
                <td class="muted">{shape}</td>
                <td class="number">
                  {count} × <code>{primitive}</code>
                </td>
                <td class="number">
                  {file && (
                    <a href={viewLink("source", { file, line })}>
                      {baseName(file)}:{line}
                    </a>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}

export function ErrorsCard() {
  const errors = log.value?.messages.filter(({ severity }) => severity === "error") ?? [];
  return (
    <Card title="Why the run failed">
      <div class="column errors">
        <MessageList messages={errors} fold={false} />
      </div>
    </Card>
  );
}
