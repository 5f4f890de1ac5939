import {
  ArrowDownUp,
  Braces,
  CircleCheck,
  CopyPlus,
  FileCheck,
  FilePlus,
  Layers,
  Pencil,
  Play,
  Plus,
  RotateCw,
  ScrollText,
  Trash2,
} from "lucide-preact";
import { get, notify, type Command } from "../../shell";
import { askText, confirmAction } from "../../ui";
import { command, word } from "../console/tcl";
import { askPath } from "./askPath";
import { edit, project, run } from "./project";

function runMode(id: string, title: string, script: string, more: Partial<Command>): Command {
  return { id: `run.${id}`, title, run: () => run(title, script), ...more };
}

async function runScript(): Promise<void> {
  const path = await askPath("Run a Tcl script", "The script, from the project's folder");
  if (path) {
    await run(path, command("run_tcl", path));
  }
}

export const RUN_COMMANDS: Command[] = [
  runMode("synthesis", "Synthesize", "project -run", { keys: "F9", icon: Play }),
  runMode("clean", "Resynthesize all", "project -run synthesis -clean", { icon: RotateCw }),
  runMode("all", "Synthesize every implementation", "project -run -all", { icon: Layers }),
  runMode("compile", "Compile only", "project -run compile", { keys: "F7", icon: Braces }),
  runMode("syntax", "Syntax check", "project -run syntax_check", {
    keys: "Shift+F7",
    icon: FileCheck,
  }),
  runMode("check", "Synthesis check", "project -run synthesis_check", { icon: CircleCheck }),
  { id: "run.script", title: "Run a Tcl script…", icon: ScrollText, run: runScript },
];

export async function addFiles(): Promise<void> {
  const path = await askPath(
    "Add files",
    "A path from the project's folder; * matches several files",
  );
  if (path) {
    await edit(
      /[*?]/.test(path) ? `add_file {*}[lsort [glob ${word(path)}]]` : command("add_file", path),
    );
  }
}

/** VHDL files change places among themselves, and all other files stay where they are. */
export async function arrangeVhdl(): Promise<void> {
  const order = await get<string[]>("project/vhdl-order");
  const paths = [...new Set(project.value?.files.map(({ path }) => path))];
  const rest = [...order];
  const arranged = paths.map((path) => (order.includes(path) ? (rest.shift() ?? path) : path));
  if (arranged.every((path, at) => path === paths[at])) {
    notify("The VHDL files are in order already");
  } else {
    await edit(command("project", "-fileorder", ...arranged));
  }
}

async function askName(title: string, initial?: string): Promise<string | undefined> {
  const taken = project.value?.implementations.map(({ name }) => name) ?? [];
  let number = 1;
  while (taken.includes(`rev_${number}`)) {
    number++;
  }
  const name = await askText(title, "Name", initial ?? `rev_${number}`);
  if (name && name !== initial && taken.includes(name)) {
    throw new Error(`There is an implementation named ${name} already`);
  }
  return name;
}

/** A new implementation keeps the device and the top, and has the defaults for all else. */
export async function addImplementation(): Promise<void> {
  const model = project.value?.implementations.find(({ name }) => name === project.value?.active);
  const name = await askName("New implementation");
  const kept =
    /^(technology|part|package|speed_grade|top_module|vlog_std|include_path|library_path|result_file)$/;
  const reset = Object.keys(model?.options ?? {}).filter((option) => !kept.test(option));
  if (name) {
    const unset = command("unset_option", ...reset.map((option) => `-${option}`));
    await edit(command("impl", "-add", name), ...(reset.length > 0 ? [unset] : []));
  }
}

export function implementationCommands(name: string): Command[] {
  const active = project.value?.active ?? name;
  async function copy() {
    const copyName = await askName(`Copy ${name}`);
    return copyName && edit(command("impl", "-add", copyName, name));
  }
  async function rename() {
    const newName = await askName(`Rename ${name}`, name);
    const renaming = command("impl", "-name", newName ?? "");
    const around = [command("impl", "-active", name), renaming, command("impl", "-active", active)];
    return newName && edit(...(name === active ? [renaming] : around));
  }
  async function remove() {
    const text = "Its settings leave the project. Its results stay on disk.";
    return (
      (await confirmAction(`Remove ${name}?`, text, "Remove")) &&
      edit(command("impl", "-remove", name))
    );
  }
  const hasOthers = () => (project.value?.implementations.length ?? 0) > 1;
  return [
    { id: "impl.copy", title: `Copy ${name}…`, icon: CopyPlus, run: copy },
    { id: "impl.rename", title: `Rename ${name}…`, icon: Pencil, run: rename },
    { id: "impl.remove", title: `Remove ${name}…`, icon: Trash2, enabled: hasOthers, run: remove },
  ];
}

export const NEW_IMPLEMENTATION: Command = {
  id: "impl.new",
  title: "New implementation…",
  icon: Plus,
  run: addImplementation,
};

export const FILE_COMMANDS: Command[] = [
  { id: "files.add", title: "Add files…", icon: FilePlus, run: addFiles },
  {
    id: "files.arrange",
    title: "Arrange VHDL files by dependency",
    icon: ArrowDownUp,
    run: arrangeVhdl,
  },
];

export function activate(name: string): Promise<void> {
  return edit(command("impl", "-active", name));
}
