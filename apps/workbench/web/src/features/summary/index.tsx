import { LayoutDashboard, Play } from "lucide-preact";
import { changedInputs, hasFeature, registerPanel, registerView, runCommand } from "../../shell";
import { baseName, Button, SeverityIcon } from "../../ui";
import { job } from "../console/console";
import "./summary.css";
import { SummaryView } from "./SummaryView";

const MAX_NAMED = 3;

function StaleBanner() {
  const changed = changedInputs.value;
  if (changed.length === 0 || job.value) {
    return null;
  }
  const names = changed.slice(0, MAX_NAMED).map(baseName).join(", ");
  const more = changed.length > MAX_NAMED ? ` and ${changed.length - MAX_NAMED} more` : "";
  return (
    <div class="banner" role="alert" title={changed.join("\n")}>
      <SeverityIcon severity="warning" />
      <span class="grow truncate">
        <strong>The results are out of date.</strong> Changed since the run: {names}
        {more}
      </span>
      {hasFeature("project") && (
        <Button icon={Play} onClick={() => runCommand("run.synthesis")}>
          Run again
        </Button>
      )}
    </div>
  );
}

registerView({
  id: "summary",
  title: "Summary",
  icon: LayoutDashboard,
  order: 10,
  needs: "run",
  component: SummaryView,
  roomy: true,
});
registerPanel({
  id: "stale",
  slot: "banner",
  title: "Stale results",
  needs: "run",
  component: StaleBanner,
});
