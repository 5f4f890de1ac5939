import { MousePointerClick } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { attempt, get, openView, select, selection, useApi } from "../../shell";
import { Await, Empty, formatCount } from "../../ui";
import type { Details, Property } from "./api";
import { showInContext } from "./location";
import { ShapeIcon, Slack, SourceLink } from "./parts";

const MOST_LISTED = 12;

function Section({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function Fact({ name, children }: { name: string; children: ComponentChildren }) {
  return (
    <div>
      <dt class="truncate" title={name}>
        {name}
      </dt>
      <dd>{children}</dd>
    </div>
  );
}

function Values({ title, values }: { title: string; values: readonly Property[] }) {
  return (
    values.length > 0 && (
      <Section title={title}>
        <dl>
          {values.map(({ name, value }) => (
            <Fact key={name} name={name}>
              <code>{value}</code>
            </Fact>
          ))}
        </dl>
      </Section>
    )
  );
}

/** The lower inputs number the columns and the higher ones the rows. */
function TruthTable({
  table: { equation, inputs, rows },
}: {
  table: NonNullable<Details["table"]>;
}) {
  const low = Math.min(Math.ceil(inputs.length / 2), 3);
  const codes = (bits: number) =>
    Array.from({ length: 1 << bits }, (_, code) =>
      bits ? code.toString(2).padStart(bits, "0") : "",
    );
  return (
    <Section title="Function">
      <code>{equation}</code>
      <table class="truth mono">
        <caption class="faint">
          {inputs.slice(low).reverse().join(" ")} ↓ {inputs.slice(0, low).reverse().join(" ")} →
        </caption>
        <tbody>
          <tr>
            <td />
            {codes(low).map((code) => (
              <th key={code}>{code}</th>
            ))}
          </tr>
          {codes(inputs.length - low).map((name, row) => (
            <tr key={name}>
              <th>{name}</th>
              {rows.slice(row << low, (row + 1) << low).map((isHigh, column) => (
                <td key={column} data-high={isHigh}>
                  {Number(isHigh)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function Counterparts({ view, counterparts }: Details) {
  const other = view === "rtl" ? "technology" : "rtl";
  const go = (objects: string[]) => () => void attempt(() => showInContext(other, objects));
  return (
    counterparts.length > 0 && (
      <Section title={other === "rtl" ? "Comes from" : "Mapped to"}>
        {counterparts.slice(0, MOST_LISTED / 2).map((id) => (
          <button key={id} class="link mono name-line" onClick={go([id])}>
            {id.slice(2)}
          </button>
        ))}
        {counterparts.length > MOST_LISTED / 2 && (
          <button class="link" onClick={go(counterparts)}>
            All {formatCount(counterparts.length)}
          </button>
        )}
      </Section>
    )
  );
}

async function openInLog(text: string): Promise<void> {
  const { line } = await get<{ line: number }>("design/log-line", { text });
  openView("log", { as: "text", line: String(line) });
}

function Description({ name, details }: { name: string; details: Details }) {
  const { entry, machine, removals, table, pins, view } = details;
  return (
    <div class="properties">
      <header>
        <ShapeIcon shape={entry.shape} />
        <strong class="mono">{name.replace(/^\w:/, "")}</strong>
      </header>
      <dl>
        <Fact name="Type">
          {entry.type}
          {details.count > 1 && ` × ${details.count}`}
        </Fact>
        <Fact name="Fanout">{formatCount(details.fanout)}</Fact>
        {details.slack !== null && (
          <Fact name="Slack">
            <Slack value={details.slack} /> ns <span class="faint">estimate</span>
          </Fact>
        )}
        {details.source && (
          <Fact name="Source">
            <SourceLink place={details.source} />
          </Fact>
        )}
        {details.module && (
          <Fact name="Module">
            <SourceLink place={details.module} />
          </Fact>
        )}
        {machine && (
          <Fact name="States">
            <button class="link" onClick={() => openView("fsm", { machine })}>
              State machine
            </button>
          </Fact>
        )}
        {entry.type === "ROM" && (
          <Fact name="Contents">
            <button class="link" onClick={() => openView("rom", { object: entry.id })}>
              Table
            </button>
          </Fact>
        )}
      </dl>
      {removals.length > 0 && (
        <Section title="Removed">
          {removals.map((line) => (
            <p key={line}>
              {line}{" "}
              <button class="link" onClick={() => void attempt(() => openInLog(line))}>
                Log
              </button>
            </p>
          ))}
        </Section>
      )}
      {table && <TruthTable table={table} />}
      <Counterparts {...details} />
      <Values title="Parameters" values={details.parameters} />
      <Values title="Attributes" values={details.attributes} />
      {pins.length > 0 && (
        <Section title="Pins">
          {pins.map((pin) => (
            <button key={pin.id} class="pin-line mono" onClick={() => select([pin.id], view)}>
              <span class="faint">{pin.direction.replace(/put$/, "")}</span>
              <span class="truncate">{pin.name}</span>
              <span class="truncate muted" title={pin.net}>
                {pin.net}
              </span>
            </button>
          ))}
        </Section>
      )}
    </div>
  );
}

export function PropertiesPanel() {
  const { objects, netlist } = selection.value;
  const [object] = objects;
  const isKnown = object !== undefined && !object.startsWith("g:");
  const details = useApi<Details>(isKnown && objects.length === 1 ? "design/details" : null, {
    view: netlist,
    object,
  });
  if (!isKnown) {
    return <Empty icon={MousePointerClick} title="Select an object to see its properties" />;
  }
  if (objects.length > 1) {
    return (
      <div class="properties">
        <Section title={`${formatCount(objects.length)} objects`}>
          {objects.slice(0, MOST_LISTED * 10).map((id) => (
            <button key={id} class="link mono name-line" onClick={() => select([id], netlist)}>
              {id.slice(2)}
            </button>
          ))}
        </Section>
      </div>
    );
  }
  return (
    <Await loaded={details}>
      {(data) => <Description name={details.loading ? data.entry.id : object} details={data} />}
    </Await>
  );
}
