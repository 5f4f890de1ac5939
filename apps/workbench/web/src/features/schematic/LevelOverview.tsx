import { useState } from "preact/hooks";
import { attempt, useApi } from "../../shell";
import { Await, Button, Card, formatCount, Meter, SearchField } from "../../ui";
import type { Drawn, Entry, LevelSummary, Location, Page } from "./api";
import { startFind } from "./FindPanel";
import { openLevel } from "./location";
import { ShapeIcon } from "./parts";

interface OverviewProps {
  at: Location;
  drawn: Drawn;
  onInsist: () => void;
}

/** Stands in for a drawing that would be too large to read. */
export function LevelOverview({ at, drawn, onInsist }: OverviewProps) {
  const where = { view: at.view, level: drawn.trail.at(-1)?.path ?? "" };
  const summary = useApi<LevelSummary>("design/level", where);
  const instances =
    useApi<Page<Entry>>("design/objects", { ...where, folder: "instances" }).data?.entries ?? [];
  const [pattern, setPattern] = useState("");
  const search = (event: Event) => {
    event.preventDefault();
    startFind(/[*?]/.test(pattern) ? pattern : `*${pattern}*`, "instances", "here");
  };
  return (
    <div class="scroll">
      <div class="page">
        <div>
          <h2>{formatCount(drawn.size)} objects</h2>
          <p class="muted">
            That is too many to read in one drawing. Find the ones that you want, filter to them and
            expand from there.
          </p>
        </div>
        <form class="row" onSubmit={search}>
          <SearchField value={pattern} placeholder="Find in this level" onInput={setPattern} />
          <button class="button primary">Find</button>
          <span class="grow" />
          <Button onClick={onInsist}>Draw it anyway</Button>
        </form>
        {instances.length > 0 && (
          <Card title="Instances">
            {instances.map(({ id, name, type, shape }) => (
              <button
                key={id}
                class="list-row"
                onClick={() => void attempt(() => openLevel(at, id.slice(2)))}
              >
                <ShapeIcon shape={shape} /> {name} <span class="faint">{type}</span>
              </button>
            ))}
          </Card>
        )}
        <Await loaded={summary}>{({ types }) => <Types types={types} />}</Await>
      </div>
    </div>
  );
}

function Types({ types }: Pick<LevelSummary, "types">) {
  const rows = Object.entries(types).sort((a, b) => b[1] - a[1]);
  const most = rows[0]?.[1] ?? 1;
  return (
    <Card title="Objects of this level, by type">
      <table class="table">
        <tbody>
          {rows.map(([type, count]) => (
            <tr key={type}>
              <th>
                <button class="link" onClick={() => startFind(type, "symbols", "here")}>
                  {type}
                </button>
              </th>
              <td class="number">{formatCount(count)}</td>
              <td class="wide">
                <Meter share={count / most} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
