import { CircleAlert, Timer } from "lucide-preact";
import { select, selection, useApi, type Params, type ViewProps } from "../../shell";
import { Await, Empty, Segmented } from "../../ui";
import type { Histogram, Location, Step, TimedPath } from "./api";
import { show, step, stepsOf, stepsParam } from "./location";
import { choosable, Slack, SourceLink } from "./parts";
import { SchematicPane } from "./SchematicPane";
import { SlackHistogram } from "./SlackHistogram";

type Update = ViewProps["update"];

interface FieldProps {
  name: string;
  label: string;
  placeholder: string;
  params: Params;
  update: Update;
  numeric?: boolean;
}

/** A change starts the report afresh. */
function Field({ name, label, placeholder, params, update, numeric }: FieldProps) {
  return (
    <label class={numeric ? "row muted" : "row muted grow"}>
      {label}
      <input
        class={numeric ? "input short" : "input grow"}
        inputMode={numeric ? "decimal" : "text"}
        spellcheck={false}
        placeholder={placeholder}
        value={params[name] ?? ""}
        onChange={(event) =>
          update({
            [name]: event.currentTarget.value.trim() || undefined,
            path: undefined,
            steps: undefined,
          })
        }
      />
    </label>
  );
}

function PathTable({
  paths,
  chosen,
  update,
}: {
  paths: TimedPath[];
  chosen?: TimedPath;
  update: Update;
}) {
  return (
    <table class="table" aria-label="Paths">
      <thead>
        <tr>
          <th class="number">Slack</th>
          <th>Start and end</th>
          <th>Clocks</th>
          <th class="number">Levels</th>
        </tr>
      </thead>
      <tbody>
        {paths.map((path, index) => (
          <tr
            key={path.to}
            {...choosable(path === chosen, () =>
              update({ path: String(index), show: undefined, steps: undefined }),
            )}
          >
            <td class="number">
              <Slack value={path.slack} />
            </td>
            <td class="mono name-cell" title={`${path.start} → ${path.end}`}>
              <div class="truncate">{path.start}</div>
              <div class="truncate">{path.end}</div>
            </td>
            <td class="muted">
              <div>{path.launch || "port"}</div>
              <div>{path.capture || "port"}</div>
            </td>
            <td class="number">{path.levels}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function StageTable({ path }: { path: TimedPath }) {
  const delay = (time: number) => (time === 0 ? "" : time.toFixed(3));
  return (
    <table class="table stages" aria-label="Stages">
      <thead>
        <tr>
          <th>Cell</th>
          <th>Source</th>
          <th class="number">Fanout</th>
          <th class="number">Wire</th>
          <th class="number">Cell</th>
          <th class="number">Arrival</th>
        </tr>
      </thead>
      <tbody>
        {path.stages.map((stage, index) => (
          <tr
            key={index}
            {...choosable(selection.value.objects.includes(stage.object), () =>
              select([stage.object], "technology"),
            )}
          >
            <td
              class="name-cell"
              title={`${stage.name}, ${stage.type} ${stage.pins}${stage.net && `, from net ${stage.net}`}`}
            >
              <div class="truncate">
                <code>{stage.name}</code> <span class="faint">{stage.type}</span>
              </div>
            </td>
            <td>
              <SourceLink place={stage.source} />
            </td>
            <td class="number muted">{stage.fanout || ""}</td>
            <td class="number muted">{delay(stage.wireDelay)}</td>
            <td class="number muted">{delay(stage.cellDelay)}</td>
            <td class="number">{stage.arrival.toFixed(3)}</td>
          </tr>
        ))}
        <tr>
          <td class="muted" colSpan={5}>
            Required
          </td>
          <td class="number">{path.required.toFixed(3)}</td>
        </tr>
      </tbody>
    </table>
  );
}

function firstSteps(params: Params, path: TimedPath): Step[] {
  const first =
    params.show === "cells"
      ? step("critical-path", [], params.margin ?? "")
      : step("path", [path.from, path.to]);
  return params.levels ? [first] : [first, step("flatten")];
}

function Report({ paths, params, update, active, visible }: ViewProps & { paths: TimedPath[] }) {
  const histograms = useApi<Histogram[]>("timing/histograms").data ?? [];
  const path = paths[Number(params.path ?? 0)] ?? paths[0];
  if (!path) {
    return (
      <Empty icon={Timer} title="No timed path matches">
        Paths between ports are timed only if they have delays.
      </Empty>
    );
  }
  const first = firstSteps(params, path);
  const go = (to: Location) => {
    const staysHere = to.steps[0]?.command === first[0]?.command;
    return staysHere ? update({ steps: stepsParam(to.steps.slice(first.length)) }) : show(to);
  };
  const at = { view: "technology", level: "", steps: [...first, ...stepsOf(params)] } as const;
  const histogram = histograms.find(
    ({ clock }) => clock === params.clock || path.launch.startsWith(`${clock} `),
  );
  return (
    <>
      <SchematicPane at={at} go={go} active={active} visible={visible} />
      <div class="lower-tables">
        <div class="scroll paths">
          {histogram && <SlackHistogram {...histogram} />}
          <PathTable paths={paths} chosen={path} update={update} />
        </div>
        <div class="scroll">
          <StageTable path={path} />
        </div>
      </div>
    </>
  );
}

export function TimingView(props: ViewProps) {
  const { params, update } = props;
  const { from, to, clock, count } = params;
  const paths = useApi<TimedPath[]>("timing/paths", { from, to, clock, count });
  const clocks =
    useApi<Histogram[]>("timing/histograms").data?.map((histogram) => histogram.clock) ?? [];
  const showsCells = params.show === "cells";
  return (
    <div class="column timing">
      <div class="toolbar">
        {clocks.length > 1 && (
          <select
            class="input"
            aria-label="Clock"
            value={clock ?? ""}
            onChange={(event) =>
              update({
                clock: event.currentTarget.value || undefined,
                path: undefined,
                steps: undefined,
              })
            }
          >
            <option value="">All clocks</option>
            {clocks.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        <Field name="from" label="From" placeholder="anywhere" params={params} update={update} />
        <Field name="to" label="To" placeholder="anywhere" params={params} update={update} />
        <Field name="count" label="Paths" placeholder="5" numeric params={params} update={update} />
        <Segmented
          value={showsCells ? "cells" : "path"}
          choices={[
            ["path", "Path"],
            ["cells", "All critical"],
          ]}
          onChange={(shown) =>
            update({ show: shown === "cells" ? shown : undefined, steps: undefined })
          }
        />
        {showsCells && (
          <Field
            name="margin"
            label="Margin"
            placeholder="0 ns"
            numeric
            params={params}
            update={update}
          />
        )}
        <Segmented
          value={params.levels ? "levels" : "flat"}
          choices={[
            ["flat", "Flat"],
            ["levels", "Levels"],
          ]}
          onChange={(form) =>
            update({ levels: form === "levels" ? "1" : undefined, steps: undefined })
          }
        />
        <span class="badge" title="Times are in nanoseconds. Place and route gives the final ones.">
          <CircleAlert />
          estimates
        </span>
      </div>
      <Await loaded={paths}>{(data) => <Report paths={data} {...props} />}</Await>
    </div>
  );
}
