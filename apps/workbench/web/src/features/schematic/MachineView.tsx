import { Download, Workflow } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Canvas, exportCommands, ZoomButtons, zoomCommands, type CanvasHandle } from "../../canvas";
import { attempt, get, openSource, useApi, useCommands, type ViewProps } from "../../shell";
import { Await, Empty, IconButton, plural, Segmented, showMenu } from "../../ui";
import type { Machine } from "./api";
import { showInContext } from "./location";
import { choosable, SourceLink } from "./parts";

interface Chart {
  svg: string;
  transitions: number[];
}

interface TableProps {
  machine: Machine;
  selected: readonly string[];
  choose: (ids: string[]) => void;
}

const WAYS = [
  ["", "Whole"],
  ["all", "Selected"],
  ["incoming", "Into"],
  ["outgoing", "Out of"],
] as const;
const TABLES = [
  ["transitions", "Transitions"],
  ["rtl", "RTL encodings"],
  ["mapped", "Mapped encodings"],
] as const;

function Transitions({
  machine,
  shown,
  selected,
  choose,
}: TableProps & { shown: readonly number[] }) {
  return (
    <table class="table transitions" aria-label="Transitions">
      <thead>
        <tr>
          <th>From</th>
          <th>To</th>
          <th>Condition</th>
          <th>Source</th>
        </tr>
      </thead>
      <tbody>
        {machine.resetCondition && (
          <tr>
            <td class="muted">any state</td>
            <td class="mono">{machine.states.find((state) => state.isReset)?.name}</td>
            <td class="mono condition">{machine.resetCondition}</td>
            <td>
              <SourceLink place={machine.source} />
            </td>
          </tr>
        )}
        {machine.transitions.map(
          ({ from, to, condition, source }, index) =>
            shown.includes(index) && (
              <tr
                key={index}
                {...choosable(selected.includes(`x:${index}`), () => choose([`x:${index}`]))}
              >
                <td class="mono">{from}</td>
                <td class="mono">{to}</td>
                <td class={condition ? "mono condition" : "muted"}>{condition || "always"}</td>
                <td>
                  <SourceLink place={source} />
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

function Encodings({ machine, mapped, selected, choose }: TableProps & { mapped: boolean }) {
  return (
    <table class="table" aria-label="Encodings">
      <thead>
        <tr>
          <th>State</th>
          <th>Code</th>
          <th />
          <th>Source</th>
        </tr>
      </thead>
      <tbody>
        {machine.states.map(({ name, code, mappedCode, isReset, source }) => (
          <tr
            key={name}
            class={mappedCode ? "" : "faint"}
            {...choosable(selected.includes(`s:${name}`), () => choose([`s:${name}`]))}
          >
            <td class="mono">{name}</td>
            <td class="mono">{mapped ? mappedCode || "–" : code}</td>
            <td>
              {(isReset || !mappedCode) && (
                <span class="badge">{isReset ? "reset" : "unreachable"}</span>
              )}
            </td>
            <td>
              <SourceLink place={source} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Viewer({
  machines,
  machine,
  params,
  update,
  active,
}: ViewProps & { machines: Machine[]; machine: Machine }) {
  const [selected, setSelected] = useState<readonly string[]>(
    params.states?.split(" ").map((name) => `s:${name}`) ?? [],
  );
  const states = selected.filter((id) => id.startsWith("s:")).map((id) => id.slice(2));
  const question = {
    machine: machine.name,
    ways: params.ways,
    state: params.ways ? params.states?.split(" ") : undefined,
  };
  const chart = useApi<Chart>("machines/chart", question);
  const handle: CanvasHandle = useRef(null);
  const zooms = zoomCommands(handle, selected);
  const exports = exportCommands(
    machine.name,
    async (dark) =>
      (await get<Chart>("machines/chart", { ...question, theme: dark ? "dark" : "light" })).svg,
  );
  const filter = (ways: string) => {
    const isWhole = ways === "" || states.length === 0;
    update({ ways: isWhole ? undefined : ways, states: isWhole ? undefined : states.join(" ") });
  };
  const filters = WAYS.map(([ways, name]) => ({
    id: `fsm.ways-${ways}`,
    group: "State machine",
    title: ways
      ? `Show ${ways} transitions of the selected states`
      : `Show the ${name.toLowerCase()} machine`,
    run: () => filter(ways),
  }));
  useCommands(active, [...filters, ...zooms, ...exports]);
  const openLine = (id = "") => {
    const object = id.startsWith("x:")
      ? machine.transitions[Number(id.slice(2))]
      : machine.states.find(({ name }) => id === `s:${name}`);
    return object?.source && openSource(object.source, { beside: true });
  };
  const table = params.table ?? "transitions";
  const shared = { machine, selected, choose: setSelected };
  const reachable = machine.states.filter((state) => state.mappedCode).length;
  return (
    <div class="column">
      <div class="toolbar">
        <select
          class="input"
          aria-label="State machine"
          value={machine.name}
          onChange={(event) =>
            update({ machine: event.currentTarget.value, ways: undefined, states: undefined })
          }
        >
          {machines.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span class="muted truncate">
          {plural(reachable, "state")}, {plural(machine.transitions.length, "transition")}
        </span>
        <span class="badge" title="The encoding in the mapped netlist">
          {machine.encoding}
        </span>
        <button
          class="link"
          onClick={() => void attempt(() => showInContext("rtl", [machine.register]))}
        >
          Schematic
        </button>
        <span class="grow" />
        <Segmented value={params.ways ?? ""} choices={WAYS} onChange={filter} />
        <IconButton icon={Download} label="Export" onClick={(event) => showMenu(event, exports)} />
      </div>
      <Await loaded={chart}>
        {({ svg, transitions }) => (
          <div class="machine-panes">
            <Canvas
              svg={svg}
              scene={JSON.stringify(question)}
              handle={handle}
              selected={selected}
              onSelect={(ids, adds) => setSelected([...(adds ? selected : []), ...ids])}
              onOpen={(element) => openLine(element?.dataset.id)}
            >
              <ZoomButtons commands={zooms} />
            </Canvas>
            <div class="column machine-tables">
              <div class="toolbar">
                <Segmented
                  value={table}
                  choices={TABLES}
                  onChange={(chosen) => update({ table: chosen }, { replace: true })}
                />
              </div>
              <div class="scroll">
                {table === "transitions" ? (
                  <Transitions shown={transitions} {...shared} />
                ) : (
                  <Encodings mapped={table === "mapped"} {...shared} />
                )}
              </div>
            </div>
          </div>
        )}
      </Await>
    </div>
  );
}

export function MachineView(props: ViewProps) {
  return (
    <Await loaded={useApi<Machine[]>("machines")}>
      {(machines) => {
        const machine = machines.find(({ name }) => name === props.params.machine) ?? machines[0];
        return machine ? (
          <Viewer key={machine.name} machines={machines} machine={machine} {...props} />
        ) : (
          <Empty icon={Workflow} title="Synthesis found no state machine">
            A register is one if its next value is always a constant or itself.
          </Empty>
        );
      }}
    </Await>
  );
}
