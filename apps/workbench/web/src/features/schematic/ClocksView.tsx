import { ArrowRight, Clock, Download, TriangleAlert } from "lucide-preact";
import { useRef } from "preact/hooks";
import { Canvas, exportCommands, ZoomButtons, zoomCommands, type CanvasHandle } from "../../canvas";
import {
  attempt,
  get,
  openView,
  select,
  selection,
  useApi,
  useCommands,
  type ViewProps,
} from "../../shell";
import { Await, Empty, formatCount, IconButton, plural, showMenu } from "../../ui";
import type { Clocks } from "./api";
import { locationIn, perform, showInContext, step } from "./location";
import { Slack } from "./parts";
import { Tooltip } from "./SchematicPane";

/** A box of loads stands for the net that clocks them. */
function objectOf(id: string): string {
  return id.replace(/ (rising|falling)$/, "");
}

function Domains({ domains }: Clocks) {
  return (
    <table class="table" aria-label="Domains">
      <thead>
        <tr>
          <th>Clock</th>
          <th>Kind</th>
          <th class="number">Period</th>
          <th class="number">Slack</th>
          <th class="number">Loads</th>
        </tr>
      </thead>
      <tbody>
        {domains.map(({ name, type, colour, period, slack, loads }) => (
          <tr key={name}>
            <th class="name-cell">
              <div class="row">
                <span class="swatch" style={{ background: `var(--hue-${colour + 1})` }} />
                <button class="link truncate" onClick={() => openView("timing", { clock: name })}>
                  {name}
                </button>
              </div>
            </th>
            <td>
              {type === "inferred" ? (
                <span class="badge warning" title="No constraint declares this clock">
                  <TriangleAlert />
                  inferred
                </span>
              ) : (
                <span class="badge">{type}</span>
              )}
            </td>
            <td class="number">{period?.toFixed(3) ?? "–"}</td>
            <td class="number">
              <Slack value={slack} />
            </td>
            <td class="number">{formatCount(loads)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Crossings({ crossings }: Clocks) {
  const showEnds = (objects: string[]) => () =>
    void attempt(() =>
      perform(locationIn("technology"), step("filter", objects)).then(() =>
        select(objects, "technology"),
      ),
    );
  return (
    <table class="table" aria-label="Crossings">
      <thead>
        <tr>
          <th>Crossing</th>
          <th>Timing</th>
          <th class="number">Slack</th>
          <th class="number">Ends at</th>
        </tr>
      </thead>
      <tbody>
        {crossings.map(({ from, to, status, ends, slack, objects }) => (
          <tr key={`${from} ${to} ${status}`}>
            <th class="name-cell">
              <div class="row">
                <span class="truncate">{from}</span>
                <ArrowRight />
                <span class="truncate">{to}</span>
              </div>
            </th>
            <td>
              <span class="badge">{status}</span>
            </td>
            <td class="number">
              <Slack value={slack} />
            </td>
            <td class="number">
              <button class="link" onClick={showEnds(objects)}>
                {plural(ends, "cell")}
              </button>
            </td>
          </tr>
        ))}
        {crossings.length === 0 && (
          <tr>
            <td class="muted" colSpan={4}>
              No path leads from one clock to another.
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

export function ClocksView({ active }: ViewProps) {
  const clocks = useApi<Clocks>("timing/clocks");
  const handle: CanvasHandle = useRef(null);
  const { objects } = selection.value;
  const zooms = zoomCommands(handle, objects);
  const exports = exportCommands(
    "clocks",
    async (dark) => (await get<Clocks>("timing/clocks", { theme: dark ? "dark" : "light" })).svg,
  );
  useCommands(active, [...zooms, ...exports]);
  return (
    <Await loaded={clocks}>
      {(data) =>
        data.domains.length === 0 ? (
          <Empty icon={Clock} title="The design has no clock" />
        ) : (
          <div class="column">
            <div class="toolbar">
              <span class="muted grow">
                {plural(data.domains.length, "clock")}, {plural(data.crossings.length, "crossing")}
              </span>
              <IconButton
                icon={Download}
                label="Export"
                onClick={(event) => showMenu(event, exports)}
              />
            </div>
            <Canvas
              svg={data.svg}
              scene="clocks"
              handle={handle}
              selected={objects}
              onSelect={(ids, adds) =>
                select([...(adds ? objects : []), ...ids.map(objectOf)], "technology")
              }
              onOpen={(element) =>
                element && void attempt(() => showInContext("technology", objects))
              }
              tooltip={(id) => <Tooltip key={id} view="technology" id={objectOf(id)} />}
            >
              <ZoomButtons commands={zooms} />
            </Canvas>
            <div class="lower-tables short">
              <div class="scroll">
                <Domains {...data} />
              </div>
              <div class="scroll">
                <Crossings {...data} />
              </div>
            </div>
          </div>
        )
      }
    </Await>
  );
}
