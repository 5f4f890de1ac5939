import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { follow, get, hasFeature } from "../../shell";
import type { Suggestion } from "../../ui";
import type { Column, Tab } from "./sheet";

interface Attribute {
  name: string;
  objects: string[];
  values: string[];
  valueType: string;
}

interface Candidate {
  name: string;
  kind: string;
}

const attributes = follow<Attribute[]>("constraints/attributes", "constraint-check");

const ALL_KINDS = ["port", "clock", "register", "instance", "net", "pin", "module"];

const COMMANDS = `create_clock create_generated_clock set_clock_groups set_clock_latency
  set_clock_uncertainty set_input_delay set_output_delay set_false_path set_multicycle_path
  set_max_delay set_min_delay reset_path define_attribute define_global_attribute
  define_io_standard define_scope_collection define_clock define_clock_delay define_input_delay
  define_output_delay define_reg_input_delay define_reg_output_delay define_false_path
  define_multicycle_path define_path_delay get_ports get_cells get_pins get_nets get_clocks
  all_inputs all_outputs all_clocks all_registers find expand`.split(/\s+/);

const OPTIONS = `-name -period -waveform -add -source -master_clock -divide_by -multiply_by -edges
  -edge_shift -duty_cycle -invert -group -asynchronous -derive -clock -clock_fall -add_delay -max
  -min -rise -fall -from -through -to -setup -hold -start -end -datapath_only -route -freq
  -clockgroup -hier -filter -comment -disable`.split(/\s+/);

function holds(text: string, typed: string): boolean {
  return text.toLowerCase().includes(typed.toLowerCase());
}

/** What the file itself defines: clocks and collections. */
function definedIn(tabs: Tab[]): Candidate[] {
  return tabs.flatMap(({ id, rows }) =>
    rows.flatMap(({ cells: { name } }) => {
      if (name && id === "collections") {
        return [{ name: `$${name}`, kind: "collection" }];
      }
      return name ? [{ name: `c:${name}`, kind: "clock" }] : [];
    }),
  );
}

async function objects(typed: string, kinds: string[], tabs: Tab[]): Promise<Candidate[]> {
  const own = definedIn(tabs).filter(
    ({ name, kind }) => (kind === "collection" || kinds.includes(kind)) && holds(name, typed),
  );
  const found = hasFeature("constraint-check")
    ? await get<Candidate[]>("constraints/objects", { text: typed, kind: kinds })
    : [];
  return [...own, ...found.filter(({ name }) => !own.some((other) => other.name === name))];
}

/** The attributes that can stand on the kind of object that a row has. */
function attributesFor(type = "any"): Attribute[] {
  const kinds = type === "instance" ? ["instance", "register"] : [type];
  return (attributes.value ?? []).filter(
    ({ objects }) => type === "any" || kinds.some((kind) => objects.includes(kind)),
  );
}

export async function suggestCell(
  typed: string,
  column: Column,
  cells: Record<string, string>,
  tabs: Tab[],
): Promise<Suggestion[]> {
  const attribute = attributes.value?.find(({ name }) => name === cells["attribute"]);
  if (column.kind === "CHOICE") {
    const isWhole = column.choices.includes(typed);
    return column.choices
      .filter((value) => isWhole || holds(value, typed))
      .map((value) => ({ value, label: value || "(none)" }));
  }
  if (column.id === "attribute") {
    return attributesFor(cells["type"])
      .filter(({ name }) => holds(name, typed))
      .map(({ name, valueType }) => ({ value: name, detail: valueType }));
  }
  if (column.id === "value" && attribute) {
    return attribute.values.filter((value) => holds(value, typed)).map((value) => ({ value }));
  }
  if (column.kind !== "OBJECTS" || typed.startsWith("[")) {
    return [];
  }
  // A cell may hold a list, of which the last name is the one being typed.
  const start = typed.search(/[^\s;]*$/);
  const kinds = column.choices.filter((kind) => attribute?.objects.includes(kind) ?? true);
  const found = await objects(typed.slice(start), kinds, tabs);
  return found.map(({ name, kind }) => ({
    value: typed.slice(0, start) + name,
    label: name,
    detail: kind,
  }));
}

async function completeTcl(context: CompletionContext, tabs: Tab[]) {
  const word = context.matchBefore(/[^\s{};"[]+|(?<=[\s{[]|^)/);
  if (!word || (!word.text && !context.explicit)) {
    return null;
  }
  const line = context.state.doc.lineAt(word.from);
  const before = line.text.slice(0, word.from - line.from);
  if (before.trimStart().startsWith("#")) {
    return null;
  }
  if (/(^|[[;])\s*$/.test(before)) {
    return { from: word.from, options: COMMANDS.map((label) => ({ label })) };
  }
  if (word.text.startsWith("-")) {
    return { from: word.from, options: OPTIONS.map((label) => ({ label })) };
  }
  if (/^[a-z]:|^\$/.test(word.text)) {
    const found = await objects(word.text, ALL_KINDS, tabs).catch(() => []);
    return {
      from: word.from,
      filter: false,
      options: found.map(({ name, kind }) => ({ label: name, detail: kind })),
    };
  }
  return {
    from: word.from,
    options: (attributes.value ?? []).map(({ name }) => ({ label: name })),
  };
}

/** Completion of commands, options, objects and attributes in the Tcl view. */
export function tclCompletion(tabs: () => Tab[]) {
  return autocompletion({ icons: false, override: [(context) => completeTcl(context, tabs())] });
}
