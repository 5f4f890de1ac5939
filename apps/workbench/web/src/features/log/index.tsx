import { computed } from "@preact/signals";
import { ScrollText } from "lucide-preact";
import { openView, registerPanel, registerView } from "../../shell";
import { plural, SeverityIcon } from "../../ui";
import { provideMarkers } from "../source/markers";
import { countOf, log, SEVERITIES } from "./log";
import "./log.css";
import { LogView } from "./LogView";
import { MessageList } from "./MessageList";

/** The messages that say something, the gravest first. */
const important = computed(() =>
  (log.value?.messages ?? [])
    .filter(({ severity }) => severity !== "info")
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)),
);

function MessagesPanel() {
  return important.value.length > 0 ? (
    <MessageList messages={important.value} fold />
  ) : (
    <div class="empty">{log.value ? "The run had nothing to report" : "Nothing has run yet"}</div>
  );
}

function Counts() {
  return (
    <>
      {["error", "warning"].map((severity) => (
        <button
          key={severity}
          class="row count"
          data-none={countOf(important.value, severity) === 0}
          onClick={() => openView("log", { severity })}
        >
          <SeverityIcon severity={severity} />
          {plural(countOf(important.value, severity), severity)}
        </button>
      ))}
    </>
  );
}

registerView({
  id: "log",
  title: "Log",
  icon: ScrollText,
  order: 70,
  needs: "run",
  component: LogView,
  roomy: true,
});

registerPanel({
  id: "messages",
  slot: "bottom",
  title: "Messages",
  order: 10,
  needs: "run",
  component: MessagesPanel,
  badge: () => <span class="badge">{important.value.length}</span>,
});

registerPanel({ id: "counts", slot: "status", title: "Counts", needs: "run", component: Counts });

provideMarkers(
  computed(() =>
    important.value.flatMap(({ file, id, text, notes, ...place }) =>
      file ? [{ ...place, file, text: [`${text} [${id}]`, ...notes].join("\n") }] : [],
    ),
  ),
);
