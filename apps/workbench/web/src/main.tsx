import { render } from "preact";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/shell.css";
import { App } from "./shell/App";
import { followed } from "./shell/follow";
import { startNavigation } from "./shell/navigation";
import { loadSession } from "./shell/session";
import { watchStatus } from "./shell/status";
import { Empty } from "./ui";
import { Unplug } from "lucide-preact";

// Each feature registers its views, panels and commands as it is loaded.
import.meta.glob("./features/*/index.{ts,tsx}", { eager: true });

try {
  await loadSession();
  await Promise.all([watchStatus(), followed()]);
  startNavigation();
  render(<App />, document.body);
} catch (error) {
  render(
    <Empty icon={Unplug} title="The workbench cannot start">
      {String(error)}
    </Empty>,
    document.body,
  );
}
