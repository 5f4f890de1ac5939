import { Plus, X } from "lucide-preact";
import { attempt } from "../../shell";
import { askText, Button, IconButton, TextInput } from "../../ui";
import { command } from "../console/tcl";
import { askPath } from "../project/askPath";
import { edit, type ListedFile } from "../project/project";

export function Folders({ option, value }: { option: string; value: string }) {
  const folders = value.split(";").filter(Boolean);
  const add = (list: string[]) => command("set_option", `-${option}`, list.join(";"));

  async function addFolder() {
    const folder = await askPath("Add a folder", "A path from the project's folder");
    return folder && edit(add([folder]));
  }

  function remove(folder: string) {
    const rest = folders.filter((other) => other !== folder);
    return edit(command("unset_option", `-${option}`), ...(rest.length > 0 ? [add(rest)] : []));
  }

  return (
    <div class="option-list">
      {folders.map((folder) => (
        <div key={folder} class="row">
          <code class="grow truncate">{folder}</code>
          <IconButton icon={X} label={`Remove ${folder}`} onClick={() => remove(folder)} />
        </div>
      ))}
      <Button icon={Plus} onClick={() => attempt(addFolder)}>
        Add a folder
      </Button>
    </div>
  );
}

interface AssignmentsProps {
  /** hdl_param or hdl_define. */
  option: string;
  values: Record<string, string>;
  /** Names to show even if they have no value, such as the top's parameters. */
  known: string[];
}

export function Assignments({ option, values, known }: AssignmentsProps) {
  const isMacro = option === "hdl_define";
  const setting = (name: string, value: string) =>
    command(option, "-set", ...(isMacro ? [`${name}=${value}`] : [name, value]));

  function change(name: string, value: string) {
    if (value) {
      return edit(setting(name, value));
    }
    const rest = Object.entries(values).filter(([other]) => other !== name);
    return edit(`${option} -clear`, ...rest.map((pair) => setting(...pair)));
  }

  async function add() {
    const typed = await askText(isMacro ? "Define a macro" : "Set a parameter", "NAME=VALUE");
    return typed && edit(command(option, "-set", typed));
  }

  return (
    <div class="option-list">
      {[...new Set([...known, ...Object.keys(values)])].map((name) => (
        <div key={name} class="row">
          <code class="grow truncate" title={name}>
            {name}
          </code>
          <TextInput
            label={name}
            placeholder="as in the source"
            value={values[name] ?? ""}
            onCommit={(value) => change(name, value)}
          />
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            disabled={!(name in values)}
            onClick={() => change(name, "")}
          />
        </div>
      ))}
      <Button icon={Plus} onClick={() => attempt(add)}>
        {isMacro ? "Define a macro" : "Set a parameter"}
      </Button>
    </div>
  );
}

export function ConstraintFiles({ files }: { files: ListedFile[] }) {
  return (
    <div class="option-list">
      {files.map(({ path, enabled }) => (
        <label key={path} class="row">
          <input
            type="checkbox"
            checked={enabled}
            onChange={() =>
              edit(command("constraint_file", enabled ? "-disable" : "-enable", path))
            }
          />
          <span class="truncate">{path}</span>
        </label>
      ))}
      {files.length === 0 && <span class="faint">The project has none</span>}
    </div>
  );
}
