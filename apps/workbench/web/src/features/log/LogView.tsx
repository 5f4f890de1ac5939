import { CircleCheck, FoldVertical, ScrollText, Sparkles } from "lucide-preact";
import { useCommands, type ViewProps } from "../../shell";
import { Button, Empty, plural, SearchField, Segmented, Select, SeverityIcon } from "../../ui";
import { countOf, filtered, log, SEVERITIES, type Log } from "./log";
import { LogText } from "./LogText";
import { MessageList } from "./MessageList";

type Props = ViewProps & { log: Log };

const SEVERITY_TITLES: Record<string, string> = {
  error: "Errors",
  warning: "Warnings",
  note: "Notes",
  info: "Info",
};

function Filters({ log, params, update, active }: Props) {
  const toggle = (name: string) => () => update({ [name]: params[name] ? undefined : "1" });
  useCommands(active, [
    { id: "log.fold", title: "Fold repeated messages", group: "Log", run: toggle("fold") },
    {
      id: "log.new",
      title: "Show only new messages",
      group: "Log",
      enabled: () => log.hasPrevious,
      run: toggle("new"),
    },
  ]);
  const severities = SEVERITIES.map((severity) => {
    const label = (
      <>
        <SeverityIcon severity={severity} />{" "}
        <span class="wide-only">{SEVERITY_TITLES[severity]}</span>
        <span class="faint">{countOf(log.messages, severity)}</span>
      </>
    );
    return [severity, label] as const;
  });
  return (
    <>
      <Segmented
        value={params["severity"] ?? ""}
        choices={[["", "All"], ...severities]}
        onChange={(severity) => update({ severity: severity || undefined })}
      />
      <span class="grow" />
      <Button
        icon={FoldVertical}
        pressed={Boolean(params["fold"])}
        title="Fold repeated messages"
        onClick={toggle("fold")}
      >
        Fold
      </Button>
      <Button
        icon={Sparkles}
        pressed={Boolean(params["new"])}
        disabled={!log.hasPrevious && !params["new"]}
        title="Only the messages that the run before did not have"
        onClick={toggle("new")}
      >
        New
      </Button>
    </>
  );
}

function Messages({ log, params, update }: Props) {
  const messages = filtered(log, params);
  const choice = (column: "id" | "file" | "stage", blank: string) => (
    <Select
      label={blank}
      blank={blank}
      value={params[column] ?? ""}
      choices={log.messages.map((message) => message[column] ?? "").sort()}
      onChange={(value) => update({ [column]: value || undefined })}
    />
  );
  return (
    <>
      <div class="toolbar log-columns">
        {choice("id", "Any identifier")}
        <SearchField
          placeholder="Filter by pattern"
          value={params["text"] ?? ""}
          onInput={(text) => update({ text: text || undefined }, { replace: true })}
        />
        {choice("file", "Any file")}
        {choice("stage", "Any stage")}
        <span class="muted" role="status">
          {plural(messages.length, "message")}
        </span>
      </div>
      {messages.length > 0 ? (
        <MessageList messages={messages} fold={Boolean(params["fold"])} />
      ) : (
        <Empty icon={CircleCheck} title="No message passes these filters" />
      )}
    </>
  );
}

export function LogView(props: ViewProps) {
  const { params, update } = props;
  if (!log.value) {
    return <Empty icon={ScrollText} title="There is no log yet" />;
  }
  const asText = params["as"] === "text";
  return (
    <>
      <div class="toolbar log-bar">
        <Segmented
          value={asText ? "text" : "table"}
          choices={[
            ["table", "Messages"],
            ["text", "Text"],
          ]}
          onChange={(as) => update({ as: as === "text" ? as : undefined })}
        />
        {!asText && <span class="divider" />}
        {!asText && <Filters {...props} log={log.value} />}
      </div>
      {asText ? <LogText {...props} log={log.value} /> : <Messages {...props} log={log.value} />}
    </>
  );
}
