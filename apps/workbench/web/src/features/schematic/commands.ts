import {
  ArrowDownToLine,
  ArrowUpFromLine,
  Boxes,
  CodeXml,
  Crosshair,
  EyeOff,
  Funnel,
  FunnelX,
  GitFork,
  Layers,
  LogIn,
  Repeat,
  Route,
  ScanEye,
  Split,
  Tag,
  Timer,
  Waypoints,
} from "lucide-preact";
import { get, openSource, openView, post, selection, type Command } from "../../shell";
import { askText, type Icon } from "../../ui";
import type { Details, Location } from "./api";
import { chooseOne } from "./dialogs";
import { namesIn, perform, showInContext, step } from "./location";

export interface Context {
  at: Location;
  filtered: boolean;
  go: (to: Location) => void;
}

type Row = readonly [command: string, title: string, keys?: string, icon?: Icon];

/** With Shift, each of these crosses the hierarchy. */
const TRACING: readonly Row[] = [
  ["expand", "Expand", "e", GitFork],
  ["expand-to-registers", "Expand to registers and ports", "r", Waypoints],
  ["expand-inwards", "Expand inwards", "n", LogIn],
  ["expand-paths", "Expand paths between", "b", Route],
  ["net-driver", "Select net driver", "d"],
  ["net-instances", "Select net instances", "i"],
];

const ON_SELECTION: readonly Row[] = [
  ["peek", "Peek, or hide contents", "p", ScanEye],
  ["filter", "Filter", "f", Funnel],
  ["isolate", "Isolate paths"],
  ["go-to-driver", "Go to net driver", "j"],
  ["context", "Show context", "c", Crosshair],
  ["dissolve", "Dissolve", "s", Split],
  ["hide", "Hide, or unhide", "h", EyeOff],
  ["label", "Show net as labels", "l", Tag],
  ["wire", "Show net as a wire", "w"],
];

const hasSelection = () => selection.value.objects.length > 0;

async function detailsOf(at: Location): Promise<Details | undefined> {
  const [object] = await namesIn(at.view);
  return object?.match(/^[inpt]:/)
    ? get<Details>("design/details", { view: at.view, object })
    : undefined;
}

/** Opens what is inside the selected object or, if nothing is, its source. */
export async function pushInto({ at, go }: Context): Promise<void> {
  const details = await detailsOf(at);
  if (details?.machine) {
    openView("fsm", { machine: details.machine });
  } else if (details?.entry.type === "ROM") {
    openView("rom", { object: details.entry.id });
  } else if (details && details.count === 1 && (details.entry.opens || details.table)) {
    await perform(at, step("push", [details.entry.id]), go);
  } else if (details?.source && details.count === 1) {
    openSource(details.source, { beside: true });
  } else {
    await perform(at, step("dissolve", await namesIn(at.view)), go);
  }
}

export function schematicCommands(context: Context): Command[] {
  const { at, go } = context;
  const give = async (command: string, value = "", across = false) => {
    const objects = await namesIn(at.view);
    if (objects.length === 0) {
      throw new Error("The selection has no counterpart in this view");
    }
    await perform(at, step(command, objects, value, across), go);
  };
  const selected = (
    [id, title, keys, icon]: Row,
    run: () => unknown = () => give(id),
  ): Command => ({ id, title, keys, icon, enabled: hasSelection, run });
  const whole = ([id, title, keys, icon]: Row, command = id, value = ""): Command => ({
    id,
    title,
    keys,
    icon,
    run: () => perform(at, step(command, [], value), go),
  });
  const asking = (row: Row, label: string, initial: string, run: (text: string) => unknown) =>
    selected(row, async () => {
      const text = await askText(row[1].replace("…", ""), label, initial);
      return text && run(text);
    });
  const source = (pick: (details: Details) => Details["source"]) => async () => {
    const details = await detailsOf(at);
    const place = details && pick(details);
    if (!place) {
      throw new Error("The selection has no such place in the source");
    }
    openSource(place, { beside: true });
  };
  const expandToOne = async () => {
    const question = { at, step: step("expand", await namesIn(at.view), "", true) };
    const chosen = await chooseOne(
      "Expand to",
      await post<string[]>("schematic/neighbours", question),
    );
    return chosen && give("expand", chosen, true);
  };
  const dissolveBits = (bits: string) => {
    const objects = selection.value.objects.map(
      (name) => `${name.replace(/\[[\d:,]*]$/, "")}[${bits}]`,
    );
    return perform(at, step("dissolve", objects), go);
  };
  const other = at.view === "rtl" ? "technology" : "rtl";
  const counterpart = async () => {
    const objects = await namesIn(other);
    if (objects.length === 0) {
      throw new Error(
        "The selection has no counterpart there; its properties say if it was removed",
      );
    }
    await showInContext(other, objects);
  };
  const isMapped = () => at.view === "technology";

  return [
    selected(["push", "Push into", "Alt+ArrowDown", ArrowDownToLine], () => pushInto(context)),
    whole(["pop", "Pop to the level above", "Alt+ArrowUp", ArrowUpFromLine]),
    ...ON_SELECTION.map((row) => selected(row)),
    {
      ...whole(["unfilter", "Unfilter", "u", FunnelX]),
      enabled: () => context.filtered || at.steps.length > 0,
    },
    ...TRACING.map((row) => selected(row)),
    ...TRACING.map(([id, title, keys = ""]) =>
      selected(
        [`${id}-across`, `${title}, across the hierarchy`, `Shift+${keys.toUpperCase()}`],
        () => give(id, "", true),
      ),
    ),
    selected(["expand-to-one", "Expand to one cell…"], expandToOne),
    asking(["dissolve-levels", "Dissolve several levels…"], "Levels", "2", (levels) =>
      give("dissolve", levels),
    ),
    asking(["dissolve-bits", "Split bits off a bus…"], "Bits, such as 7:4,0", "0", dissolveBits),
    asking(["group", "Group…", "g", Boxes], "Name", "group", (name) => give("group", name)),
    whole(["group-by-process", "Group by process", "Shift+G", Boxes]),
    whole(["flatten", "Flatten", undefined, Layers]),
    { ...whole(["flatten-gates", "Flatten to gates"], "flatten", "gates"), enabled: isMapped },
    whole(["unflatten", "Unflatten"]),
    { ...whole(["critical-path", "Show critical path", undefined, Timer]), enabled: isMapped },
    selected(
      ["source", "Show source", "o", CodeXml],
      source((details) => details.source),
    ),
    selected(
      ["module", "Show source of the module", "Shift+O"],
      source((details) => details.module),
    ),
    selected(
      ["counterpart", `Show in the ${other === "rtl" ? "RTL" : other} view`, "x", Repeat],
      counterpart,
    ),
  ].map((command) => ({ ...command, id: `schematic.${command.id}`, group: "Schematic" }));
}
