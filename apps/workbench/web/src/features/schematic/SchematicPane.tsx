import { CircleAlert, CircleStop } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Canvas, exportCommands, ZoomButtons, zoomCommands, type CanvasHandle } from "../../canvas";
import {
  attempt,
  dragObjects,
  post,
  runCommand,
  select,
  selection,
  useApi,
  useCommands,
  type Command,
} from "../../shell";
import { Button, Empty, Keys, showMenu, Spinner } from "../../ui";
import type { Details, Location, Netlist } from "./api";
import { pushInto, schematicCommands } from "./commands";
import { LevelOverview } from "./LevelOverview";
import { focus, perform, step } from "./location";
import { Slack } from "./parts";
import { useDrawing, useLit, type Drawing } from "./useDrawing";

interface PaneProps {
  at: Location;
  go: (to: Location) => void;
  active: boolean;
  visible: boolean;
  /** Draws what stands above the canvas. */
  toolbar?: (drawing: Drawing, commands: readonly Command[]) => ComponentChildren;
}

/** What a right click offers, by what it is on. A bar stands for a rule. */
const MENUS: Record<string, string> = {
  i: "push peek dissolve hide group | filter expand expand-to-registers expand-paths isolate context | source module counterpart",
  t: "expand expand-to-one expand-to-registers expand-inwards | net-driver net-instances go-to-driver | dissolve dissolve-bits",
  n: "net-driver net-instances go-to-driver expand-to-registers filter | label wire dissolve dissolve-bits | source counterpart",
  p: "filter expand expand-to-registers | go-to-driver source counterpart",
  g: "dissolve filter expand",
  "": "pop unfilter | group-by-process flatten flatten-gates unflatten critical-path | svg png",
};

/** The commands with some names that can be given now, for a menu. */
export function menuOf(names: string, commands: readonly Command[]): (Command | null)[] {
  return names
    .split(" ")
    .flatMap((name) =>
      name === "|"
        ? [null]
        : commands.filter(({ id, enabled }) => id.endsWith(`.${name}`) && (enabled?.() ?? true)),
    );
}

export function Tooltip({ view, id }: { view: Netlist; id: string }) {
  const { data } = useApi<Details>(/^[inpt]:/.test(id) ? "design/details" : null, {
    view,
    object: id,
  });
  return (
    data && (
      <>
        <code>{id.slice(2)}</code>
        <div class="muted">
          {data.entry.type} · fanout {data.fanout}
          {data.slack !== null && (
            <>
              {" "}
              · slack <Slack value={data.slack} /> ns
            </>
          )}
        </div>
      </>
    )
  );
}

/** A join stands for the pin that it feeds. */
function objectOf(id: string): string {
  return id.startsWith("j:") ? id.slice(2) : id;
}

/** A scene with all the commands on it. */
export function SchematicPane({ at, go, active, visible, toolbar }: PaneProps) {
  const drawing = useDrawing(at, visible);
  const { drawn } = drawing;
  const lit = useLit(drawn);
  const handle: CanvasHandle = useRef(null);
  const ownSelection = useRef<unknown>(null);
  const { objects } = selection.value;
  const selected = useMemo(() => [...objects, ...(lit?.selected ?? [])], [objects, lit]);

  const context = { at, go, filtered: drawn?.filtered ?? false };
  const zooms = zoomCommands(handle, selected);
  const name = `${drawn?.trail.at(-1)?.name ?? "design"}-${at.view}`;
  const exports = exportCommands(
    name,
    async (dark) => (await post<{ svg: string }>("schematic/export", { at, dark })).svg,
  );
  const commands = [...schematicCommands(context), ...zooms, ...exports];
  const escape = drawing.loading
    ? { title: "Cancel the layout", run: drawing.cancel }
    : { title: "Clear the selection", run: () => select([]) };
  useCommands(active, [
    ...commands,
    { id: "schematic.escape", group: "Schematic", keys: "Escape", ...escape },
  ]);

  useEffect(() => {
    if (active) {
      focus.value = at;
    }
  }, [active, JSON.stringify(at)]);

  useEffect(() => {
    if (lit && ownSelection.current !== selection.value) {
      handle.current?.reveal(lit.selected);
    }
  }, [lit]);

  const choose = (ids: readonly string[], adds: boolean) => {
    const before = adds && selection.value.netlist === at.view ? selection.value.objects : [];
    const clicked = ids.map(objectOf);
    const isRemoval = clicked.length === 1 && before.includes(clicked[0] ?? "");
    select(isRemoval ? before.filter((id) => id !== clicked[0]) : [...before, ...clicked], at.view);
    ownSelection.current = selection.value;
  };

  const menu = (event: MouseEvent, element: SVGGElement | undefined) => {
    const id = objectOf(element?.dataset.id ?? "");
    if (id && !selection.value.objects.includes(id)) {
      choose([id], false);
    }
    showMenu(event, menuOf(MENUS[id.charAt(0)] ?? "", commands));
  };

  const open = (element: SVGGElement | undefined) =>
    attempt(() => (element ? pushInto(context) : perform(at, step("pop"), go)));

  const isElsewhere = lit?.selected.length === 0 && !selection.value.objects[0]?.startsWith("g:");
  const notice = drawing.loading ? (
    <div class="canvas-notice waiting">
      <Spinner /> Laying out <Keys keys="Esc" />
    </div>
  ) : (
    isElsewhere && (
      <div class="canvas-notice">
        <span class="muted">The selection is not in this drawing.</span>
        <button class="link" onClick={() => runCommand("schematic.context")}>
          Go to it
        </button>
      </div>
    )
  );

  const body = () => {
    if (drawing.error) {
      const { message } = drawing.error;
      return (
        <Empty icon={CircleAlert} title={message.charAt(0).toUpperCase() + message.slice(1)} />
      );
    }
    if (drawing.cancelled) {
      return (
        <Empty icon={CircleStop} title="The layout was cancelled">
          <Button onClick={drawing.insist}>Draw it after all</Button>
        </Empty>
      );
    }
    if (!drawn?.svg) {
      return drawn && !drawing.loading ? (
        <LevelOverview at={at} drawn={drawn} onInsist={drawing.insist} />
      ) : (
        <div class="canvas">{notice}</div>
      );
    }
    return (
      <Canvas
        svg={drawn.svg}
        scene={JSON.stringify(drawn.at)}
        handle={handle}
        selected={selected}
        holders={lit?.holders}
        onSelect={choose}
        onOpen={(element) => void open(element)}
        onMenu={menu}
        onDragStart={(event) => dragObjects(event, selection.value.objects)}
        tooltip={(id) => <Tooltip key={id} view={at.view} id={id} />}
      >
        {notice}
        <ZoomButtons commands={zooms} />
      </Canvas>
    );
  };

  return (
    <div class="column" aria-busy={drawing.loading}>
      {toolbar?.(drawing, commands)}
      {body()}
    </div>
  );
}
