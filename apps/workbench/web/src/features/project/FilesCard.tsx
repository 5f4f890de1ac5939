import {
  ArrowDown,
  ArrowDownUp,
  ArrowUp,
  FileCode,
  FilePlus,
  FileX,
  Replace,
  Table2,
  Trash2,
} from "lucide-preact";
import { attempt, viewLink, type Command } from "../../shell";
import { baseName, Button, Card, CommandButtons, Select, TextInput } from "../../ui";
import { command } from "../console/tcl";
import { addFiles, arrangeVhdl } from "./actions";
import { askPath } from "./askPath";
import { edit, type ListedFile } from "./project";

const TYPES = ["verilog", "vhdl", "constraint", "include", "edif", "tcl", "other"];
const STANDARDS = ["v95", "v2001", "sysv"];

/** Adding a file again changes its entry, and leaves it in its place. */
function addAgain({ type, library, standard, path }: ListedFile): Promise<void> {
  const inLibrary = library === "work" ? [] : ["-lib", library];
  const ofStandard = standard && type === "verilog" ? ["-vlog_std", standard] : [];
  return edit(command("add_file", `-${type}`, ...inLibrary, ...ofStandard, path));
}

function moveAfter(file: ListedFile, after: ListedFile | undefined): Promise<void> {
  return edit(command("project_file", "-move", file.path, ...(after ? [after.path] : [])));
}

function rowCommands(files: ListedFile[], file: ListedFile, index: number): Command[] {
  async function replace() {
    const path = await askPath(
      `Replace ${baseName(file.path)}`,
      "The file to use instead",
      file.path,
    );
    return path && edit(command("project_file", "-name", file.path, path));
  }
  return [
    {
      id: "up",
      title: "Move up",
      icon: ArrowUp,
      enabled: () => index > 0,
      run: () => moveAfter(file, files[index - 2]),
    },
    {
      id: "down",
      title: "Move down",
      icon: ArrowDown,
      enabled: () => index + 1 < files.length,
      run: () => moveAfter(file, files[index + 1]),
    },
    { id: "replace", title: "Replace", icon: Replace, run: replace },
    {
      id: "remove",
      title: "Remove from the project",
      icon: Trash2,
      run: () => edit(command("project_file", "-remove", file.path)),
    },
  ];
}

function FileName({ file: { path, place, type, enabled } }: { file: ListedFile }) {
  const Symbol = place ? (type === "constraint" ? Table2 : FileCode) : FileX;
  const name = baseName(path);
  const view = type === "constraint" ? "constraints" : "source";
  return (
    <span class="row" title={place ?? path}>
      <Symbol class={place ? "faint" : "bad"} />
      {place ? <a href={viewLink(view, { file: place })}>{name}</a> : name}
      <span class="faint truncate">{path.slice(0, -name.length)}</span>
      {!place && <span class="badge bad">Missing</span>}
      {!enabled && <span class="badge">Not used</span>}
    </span>
  );
}

const DRAG_TYPE = "application/x-weft-file";

export function FilesCard({ files }: { files: ListedFile[] }) {
  function drop(event: DragEvent, index: number) {
    const from = Number.parseInt(event.dataTransfer?.getData(DRAG_TYPE) ?? "");
    const moved = files[from];
    event.preventDefault();
    if (moved && from !== index) {
      void moveAfter(moved, files[from < index ? index : index - 1]);
    }
  }

  const actions = (
    <>
      {files.some(({ type }) => type === "vhdl") && (
        <Button icon={ArrowDownUp} onClick={() => attempt(arrangeVhdl)}>
          Arrange VHDL
        </Button>
      )}
      <Button icon={FilePlus} onClick={() => attempt(addFiles)}>
        Add files
      </Button>
    </>
  );
  return (
    <Card title="Files, in compile order" actions={actions}>
      <table class="table project-files">
        <thead>
          <tr>
            <th>File</th>
            <th>Type</th>
            <th>Library</th>
            <th>Standard</th>
            <th aria-label="Actions" />
          </tr>
        </thead>
        <tbody>
          {files.map((file, index) => (
            <tr
              key={`${file.path} ${file.library}`}
              onDragOver={(event) => event.preventDefault()}
              onDrop={(event) => drop(event, index)}
            >
              <th
                draggable
                onDragStart={(event) => event.dataTransfer?.setData(DRAG_TYPE, String(index))}
              >
                <FileName file={file} />
              </th>
              <td>
                <Select
                  label="Type"
                  value={file.type}
                  choices={TYPES}
                  onChange={(type) => addAgain({ ...file, type })}
                />
              </td>
              <td>
                {(file.type === "vhdl" || file.type === "verilog") && (
                  <TextInput
                    label="Library"
                    value={file.library}
                    onCommit={(library) =>
                      edit(command("project_file", "-lib", file.path, library || "work"))
                    }
                  />
                )}
              </td>
              <td>
                {file.type === "verilog" && (
                  <Select
                    label="Standard"
                    blank="default"
                    value={file.standard ?? ""}
                    choices={STANDARDS}
                    onChange={(standard) => addAgain({ ...file, standard })}
                  />
                )}
              </td>
              <td class="row-actions">
                <CommandButtons commands={rowCommands(files, file, index)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
