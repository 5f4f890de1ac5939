import { ChevronDown, ChevronRight } from "lucide-preact";
import { useState } from "preact/hooks";
import { baseName, SeverityIcon, VirtualList } from "../../ui";
import { probeMessage, type Message } from "./log";

interface Row {
  message: Message;
  /** How many messages the row stands for, if it heads a fold. */
  count?: number;
  inFold?: boolean;
}

/** Messages with one identifier are repeats, and fold behind the first of them. */
function folded(messages: readonly Message[], open: ReadonlySet<string>): Row[] {
  const byId = new Map<string, Message[]>();
  for (const message of messages) {
    const repeats = byId.get(message.id) ?? [];
    repeats.push(message);
    byId.set(message.id, repeats);
  }
  return [...byId].flatMap(([id, repeats]) =>
    (open.has(id) ? repeats : repeats.slice(0, 1)).map((message, at) => ({
      message,
      count: at === 0 && repeats.length > 1 ? repeats.length : undefined,
      inFold: at > 0,
    })),
  );
}

const ROW_HEIGHT = 28;

export function MessageList({ messages, fold }: { messages: readonly Message[]; fold: boolean }) {
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const [current, setCurrent] = useState<Message>();
  const rows: Row[] = fold ? folded(messages, open) : messages.map((message) => ({ message }));

  function toggle(id: string) {
    const changed = new Set(open);
    setOpen(changed.delete(id) ? changed : changed.add(id));
  }

  return (
    <VirtualList items={rows} rowHeight={ROW_HEIGHT}>
      {({ message, count, inFold }) => (
        <div
          key={message.logLine}
          class="message"
          aria-current={message === current}
          data-in-fold={inFold}
        >
          <button
            class="message-body"
            title={[message.text, ...message.notes].join("\n")}
            onClick={() => {
              setCurrent(message);
              void probeMessage(message);
            }}
          >
            <SeverityIcon severity={message.severity} />
            <code class="muted">{message.id}</code>
            <span class="truncate">
              {message.text} <span class="faint">{message.notes.join("; ")}</span>
            </span>
            <span class="link truncate">
              {message.file && baseName(message.file)}
              {message.file && message.severity !== "info" && `:${message.line}`}
            </span>
            <span class="faint message-stage">{message.stage}</span>
          </button>
          {fold && (
            <span class="message-count">
              {count && (
                <button
                  class="badge"
                  aria-expanded={open.has(message.id)}
                  title="Show or hide the repeats"
                  onClick={() => toggle(message.id)}
                >
                  {open.has(message.id) ? <ChevronDown /> : <ChevronRight />}
                  {count}
                </button>
              )}
            </span>
          )}
        </div>
      )}
    </VirtualList>
  );
}
