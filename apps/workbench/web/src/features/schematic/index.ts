import {
  ClipboardPaste,
  Clock,
  Cpu,
  MemoryStick,
  Network,
  Search,
  Timer,
  Workflow,
} from "lucide-preact";
import {
  get,
  openView,
  post,
  provideCrossprobe,
  registerCommand,
  registerPanel,
  registerView,
  type Selection,
} from "../../shell";
import { ClocksView } from "./ClocksView";
import { selectFromText } from "./dialogs";
import { FindPanel, openFind } from "./FindPanel";
import { HierarchyPanel } from "./HierarchyPanel";
import { MachineView } from "./MachineView";
import { PropertiesPanel } from "./PropertiesPanel";
import { RomView } from "./RomView";
import { schematicView } from "./SchematicView";
import { TimingView } from "./TimingView";
import "./schematic.css";

registerView({
  id: "rtl",
  title: "RTL",
  icon: Network,
  order: 40,
  needs: "schematic",
  component: schematicView("rtl"),
});
registerView({
  id: "technology",
  title: "Technology",
  icon: Cpu,
  order: 45,
  needs: "schematic",
  component: schematicView("technology"),
});
registerView({
  id: "clocks",
  title: "Clocks",
  icon: Clock,
  order: 50,
  needs: "timing",
  component: ClocksView,
});
registerView({
  id: "timing",
  title: "Timing",
  icon: Timer,
  order: 55,
  needs: "timing",
  component: TimingView,
});
registerView({
  id: "fsm",
  title: "State machines",
  icon: Workflow,
  order: 60,
  needs: "timing",
  component: MachineView,
});
registerView({
  id: "rom",
  title: "ROM",
  icon: MemoryStick,
  needs: "design",
  component: RomView,
  tabKey: (params) => params.object ?? "",
  tabTitle: (params) => params.object?.slice(2) ?? "ROM",
});

registerPanel({
  id: "hierarchy",
  slot: "left",
  title: "Hierarchy",
  order: 10,
  needs: "design",
  component: HierarchyPanel,
});
registerPanel({
  id: "find",
  slot: "left",
  title: "Find",
  order: 20,
  needs: "design",
  component: FindPanel,
});
registerPanel({
  id: "properties",
  slot: "right",
  title: "Properties",
  needs: "design",
  component: PropertiesPanel,
});

registerCommand({
  id: "design.find",
  title: "Find objects",
  keys: "/",
  icon: Search,
  group: "Design",
  needs: "design",
  run: openFind,
});
registerCommand({
  id: "design.text",
  title: "Select the objects named in a text…",
  icon: ClipboardPaste,
  group: "Design",
  needs: "design",
  run: selectFromText,
});

provideCrossprobe({
  objectsFromSource: ({ file, line, endLine }) =>
    get<Selection>("design/source", { file, line, endLine }),
  objectsInText: (text) => post<Selection>("design/text", { text }),
  openPath: (from, to) => openView("timing", { from, to }),
});
