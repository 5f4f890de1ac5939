import { Square, Terminal } from "lucide-preact";
import { attempt, registerCommand, registerPanel, showPanel } from "../../shell";
import { Button, Spinner } from "../../ui";
import { cancelJob, entries, job } from "./console";
import "./console.css";
import { ConsolePanel } from "./ConsolePanel";

function JobStatus() {
  if (!job.value) {
    return null;
  }
  const { title, stage, elapsedMillis } = job.value;
  const seconds = Math.floor(elapsedMillis / 1000);
  return (
    <div class="row job" role="timer" title={title}>
      <Spinner />
      <span class="truncate">{stage || title}</span>
      <span class="faint">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
      </span>
      <Button icon={Square} onClick={() => attempt(cancelJob)}>
        Cancel
      </Button>
    </div>
  );
}

const needs = "console";

registerPanel({
  id: "console",
  slot: "bottom",
  title: "Tcl console",
  order: 20,
  needs,
  component: ConsolePanel,
});
registerPanel({ id: "job", slot: "toolbar", title: "Job", order: 90, needs, component: JobStatus });

registerCommand({
  id: "console.focus",
  title: "Type a Tcl command",
  group: "Console",
  keys: "Ctrl+`",
  icon: Terminal,
  needs,
  run: () => {
    showPanel("console");
    setTimeout(() => document.querySelector<HTMLElement>(".prompt textarea")?.focus());
  },
});
registerCommand({
  id: "console.clear",
  title: "Clear the console",
  group: "Console",
  needs,
  run: () => (entries.value = []),
});
registerCommand({
  id: "job.cancel",
  title: "Cancel the running job",
  group: "Run",
  icon: Square,
  enabled: () => job.value !== undefined,
  run: cancelJob,
});
