import { Plus } from "lucide-preact";
import { attempt } from "../../shell";
import { Button, Card, CommandButtons, formatCount } from "../../ui";
import { Slack } from "../summary/Slack";
import { RESOURCE_TITLES, worstClock } from "../summary/summary";
import { activate, addImplementation, implementationCommands } from "./actions";
import type { Implementation, Project } from "./project";

const RESOURCES = ["lut", "flip_flop", "block_ram", "dsp"];

function settingsOf({ options, macros, parameters }: Implementation): Map<string, string> {
  const settings = new Map(Object.entries({ ...options, ...parameters }));
  Object.entries(macros).forEach(([name, value]) => settings.set(`\`${name}`, value));
  // Each implementation has its own, which says nothing of how it is built.
  settings.delete("result_file");
  return settings;
}

/** For each implementation, its settings that not all of the others share. */
function differences(implementations: Implementation[]): string[][] {
  const all = implementations.map(settingsOf);
  return all.map((settings) =>
    [...settings]
      .filter(([name, value]) => all.some((other) => other.get(name) !== value))
      .map(([name, value]) => `${name} ${value}`),
  );
}

export function ImplementationsCard({
  project: { implementations, active },
}: {
  project: Project;
}) {
  const used = (each: Implementation, resource: string) =>
    each.summary?.report.resources[resource]?.used;
  const resources = RESOURCES.filter(
    (resource, at) => at < 2 || implementations.some((each) => used(each, resource)),
  );
  const differing = differences(implementations);
  const add = (
    <Button icon={Plus} onClick={() => attempt(addImplementation)}>
      New
    </Button>
  );
  return (
    <Card title="Implementations" actions={add}>
      <table class="table implementations">
        <thead>
          <tr>
            <th>Name</th>
            {resources.map((resource) => (
              <th key={resource} class="number">
                {RESOURCE_TITLES[resource]}
              </th>
            ))}
            <th class="number">Worst slack</th>
            <th>Differing options</th>
            <th aria-label="Actions" />
          </tr>
        </thead>
        <tbody>
          {implementations.map((each, index) => (
            <tr key={each.name}>
              <th>
                <label class="row" title="Make it the active implementation">
                  <input
                    type="radio"
                    name="implementation"
                    checked={each.name === active}
                    onChange={() => activate(each.name)}
                  />
                  {each.name === active ? <strong>{each.name}</strong> : each.name}
                  {each.summary?.report.success === false && <span class="badge bad">Failed</span>}
                </label>
              </th>
              {resources.map((resource) => {
                const count = used(each, resource);
                return (
                  <td key={resource} class="number">
                    {count === undefined ? <span class="faint">–</span> : formatCount(count)}
                  </td>
                );
              })}
              <td class="number">
                <Slack slack={each.summary && worstClock(each.summary.report)?.slack_ns} />
              </td>
              <td class="differences">
                {differing[index]?.map((setting) => (
                  <span key={setting} class="badge">
                    {setting}
                  </span>
                ))}
              </td>
              <td class="row-actions">
                <CommandButtons commands={implementationCommands(each.name)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
