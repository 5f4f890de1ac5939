import { ChevronRight } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { attempt, openSource } from "../../shell";
import { cancelJob, completions, entries, evaluate, job, type Entry } from "./console";

function Line({ entry }: { entry: Entry }) {
  const place = entry.file ? (/^.*?:\d+:\d+/.exec(entry.text)?.[0] ?? "") : "";
  return (
    <pre data-kind={entry.kind}>
      {place && (
        <button class="link" onClick={() => openSource(entry)}>
          {place}
        </button>
      )}
      {entry.text.slice(place.length)}
    </pre>
  );
}

function commonStart(words: string[]): string {
  let start = words[0] ?? "";
  while (!words.every((word) => word.startsWith(start))) {
    start = start.slice(0, -1);
  }
  return start;
}

/** Completes as far as all candidates agree, and lists them if that is no further. */
async function complete(field: HTMLTextAreaElement): Promise<void> {
  const before = field.value.slice(0, field.selectionStart);
  const { from, words } = await completions(before);
  const start = commonStart(words);
  if (words.length > 1 && start === before.slice(from)) {
    const listing = {
      number: -Date.now(),
      kind: "output",
      text: words.join("  "),
      file: "",
      line: 0,
    };
    entries.value = [...entries.value, listing];
  } else if (start && field.value.startsWith(before)) {
    const isWhole = words.length === 1 && !start.endsWith("/");
    field.setRangeText(start + (isWhole ? " " : ""), from, before.length, "end");
  }
}

function Prompt() {
  const stepsBack = useRef(0);

  function recall(field: HTMLTextAreaElement, step: number) {
    const history = entries.value.filter((entry) => entry.kind === "command");
    stepsBack.current = Math.max(0, Math.min(stepsBack.current + step, history.length));
    field.value = history[history.length - stepsBack.current]?.text ?? "";
  }

  function onKeyDown(event: KeyboardEvent) {
    const field = event.currentTarget as HTMLTextAreaElement;
    const typed = field.value;
    const isOneLine = !typed.includes("\n") || stepsBack.current > 0;
    if (event.key === "Enter" && !event.shiftKey) {
      field.value = "";
      stepsBack.current = 0;
      void attempt(() => typed.trim() && evaluate(typed));
    } else if (event.key === "Tab" && typed && !event.shiftKey) {
      void attempt(() => complete(field));
    } else if ((event.key === "ArrowUp" || event.key === "ArrowDown") && isOneLine) {
      recall(field, event.key === "ArrowUp" ? 1 : -1);
    } else if (event.key === "c" && event.ctrlKey && job.value && !typed) {
      void attempt(cancelJob);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <label class="prompt">
      <ChevronRight />
      <textarea
        class="mono"
        rows={1}
        spellcheck={false}
        aria-label="Tcl command"
        placeholder="A Tcl command; help lists them"
        onKeyDown={onKeyDown}
      />
    </label>
  );
}

/** The end stays in sight unless the user has scrolled further up than this. */
const STICKY_PIXELS = 40;

export function ConsolePanel() {
  const frame = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (frame.current && follows.current) {
      frame.current.scrollTop = frame.current.scrollHeight;
    }
  });
  return (
    <>
      <div
        ref={frame}
        class="scroll console"
        role="log"
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
          (follows.current = scrollHeight - scrollTop - clientHeight < STICKY_PIXELS)
        }
      >
        {entries.value.map((entry) => (
          <Line key={entry.number} entry={entry} />
        ))}
      </div>
      <Prompt />
    </>
  );
}
