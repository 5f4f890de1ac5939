import { Check, ChevronDown, FolderOpen, Layers, Play, Save } from "lucide-preact";
import {
  attempt,
  openView,
  post,
  registerCommands,
  registerPanel,
  registerView,
  runCommand,
  type Command,
} from "../../shell";
import { baseName, Button, SeverityIcon, showMenu } from "../../ui";
import { asJob, job } from "../console/console";
import {
  activate,
  FILE_COMMANDS,
  implementationCommands,
  NEW_IMPLEMENTATION,
  RUN_COMMANDS,
} from "./actions";
import { hasUnsaved, project, saveAll } from "./project";
import "./project.css";
import { ProjectView } from "./ProjectView";

const needs = "project";

function reload(): Promise<unknown> {
  return asJob(post("project/reload"));
}

function choices(): Command[] {
  return (project.value?.implementations ?? []).map(({ name }) => ({
    id: `impl.activate ${name}`,
    title: name,
    icon: name === project.value?.active ? Check : undefined,
    run: () => activate(name),
  }));
}

function RunBar() {
  return (
    <>
      <Button
        icon={Layers}
        title="The active implementation"
        onClick={(event) => showMenu(event, [...choices(), null, NEW_IMPLEMENTATION])}
      >
        {project.value?.active}
        <ChevronDown class="faint" />
      </Button>
      {!job.value && (
        <span class="split-button">
          <Button
            primary
            icon={Play}
            title="Save and synthesize (F9)"
            onClick={() => runCommand("run.synthesis")}
          >
            Run
          </Button>
          <Button
            primary
            title="Other ways to run"
            onClick={(event) => showMenu(event, RUN_COMMANDS)}
          >
            <ChevronDown />
          </Button>
        </span>
      )}
      {hasUnsaved() && (
        <Button icon={Save} title="Save all (Ctrl+S)" onClick={() => attempt(saveAll)}>
          Save all
        </Button>
      )}
    </>
  );
}

function Trouble() {
  const { file = "", error, changedOnDisk } = project.value ?? {};
  if (!error && !changedOnDisk) {
    return null;
  }
  return (
    <div class="banner" role="alert">
      <SeverityIcon severity={changedOnDisk ? "warning" : "error"} />
      <span class="grow">
        {baseName(file)}{" "}
        {changedOnDisk
          ? "has changed on disk, so your edits cannot be saved over it."
          : `has an error: ${error}`}
      </span>
      {changedOnDisk ? (
        <Button onClick={() => attempt(reload)}>Discard my edits and reload</Button>
      ) : (
        <Button onClick={() => openView("source", { file })}>Edit as text</Button>
      )}
    </div>
  );
}

registerView({
  id: "project",
  title: "Project",
  icon: FolderOpen,
  order: 20,
  needs,
  component: ProjectView,
  roomy: true,
  unsaved: () => Boolean(project.value?.modified),
});
registerPanel({ id: "run", slot: "toolbar", title: "Run", order: 10, needs, component: RunBar });
registerPanel({
  id: "project-trouble",
  slot: "banner",
  title: "Project",
  needs,
  component: Trouble,
});

registerCommands(() => {
  const editing: Command[] = [
    { id: "save", title: "Save all", keys: "Ctrl+S", icon: Save, run: saveAll },
    ...FILE_COMMANDS,
    NEW_IMPLEMENTATION,
    ...implementationCommands(project.value?.active ?? ""),
    ...choices().map((choice) => ({ ...choice, title: `Make ${choice.title} active` })),
    { id: "project.reload", title: "Discard the edits of the project and reload it", run: reload },
  ];
  return [
    ...RUN_COMMANDS.map((command) => ({ ...command, group: "Run", needs })),
    ...editing.map((command) => ({ ...command, group: "Project", needs })),
  ];
});
