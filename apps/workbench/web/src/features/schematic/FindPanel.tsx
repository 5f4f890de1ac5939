import { signal } from "@preact/signals";
import { CircleStop, Copy, Funnel, ListChecks, ListPlus, SlidersHorizontal } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { attempt, notify, post, revision, select, selection, showPanel } from "../../shell";
import { formatCount, IconButton, plural, SearchField } from "../../ui";
import type { Entry, Location, Page } from "./api";
import { EntryRow } from "./EntryRow";
import { focus, namesIn, perform, step } from "./location";

type Scope = "design" | "below" | "here";

const KINDS = ["instances", "nets", "ports", "pins", "symbols"];
const SWITCHES = [
  ["crossesLevels", "Wildcards cross levels"],
  ["matchesCase", "Match case"],
  ["writtenNames", "Names of the output netlist"],
] as const;
const TYPING_MS = 200;

const form = signal({
  patterns: "",
  kinds: ["instances"],
  scope: "design" as Scope,
  crossesLevels: false,
  matchesCase: false,
  writtenNames: false,
  filter: "",
});

/** Counts the times that the field was asked to take the keyboard. */
const summons = signal(0);

function change(changes: Partial<typeof form.value>): void {
  form.value = { ...form.value, ...changes };
}

export function openFind(): void {
  showPanel("find");
  summons.value++;
}

export function startFind(patterns: string, kind: string, scope: Scope = "design"): void {
  change({ patterns, kinds: [kind], scope });
  showPanel("find");
}

function request(at: Location, offset: number) {
  const { scope, ...question } = form.value;
  return {
    at,
    offset,
    question: { ...question, level: scope === "design" ? "" : at.level, below: scope !== "here" },
  };
}

function Options() {
  const { kinds, scope, filter } = form.value;
  const toggle = (kind: string) =>
    change({
      kinds: kinds.includes(kind) ? kinds.filter((other) => other !== kind) : [...kinds, kind],
    });
  const [showsAll, setShowsAll] = useState(false);
  return (
    <>
      <div class="chips" role="group" aria-label="Kinds">
        {KINDS.map((kind) => (
          <button
            key={kind}
            class={kinds.includes(kind) ? "badge accent" : "badge"}
            aria-pressed={kinds.includes(kind)}
            onClick={() => toggle(kind)}
          >
            {kind}
          </button>
        ))}
      </div>
      <div class="row">
        <select
          class="input grow"
          aria-label="Scope"
          value={scope}
          onChange={(event) => change({ scope: event.currentTarget.value as Scope })}
        >
          <option value="design">Whole design</option>
          <option value="below">This level and below</option>
          <option value="here">This level</option>
        </select>
        <IconButton
          icon={SlidersHorizontal}
          label="More options"
          pressed={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        />
      </div>
      {showsAll && (
        <>
          {SWITCHES.map(([name, label]) => (
            <label key={name} class="row muted">
              <input
                type="checkbox"
                checked={form.value[name]}
                onChange={(event) => change({ [name]: event.currentTarget.checked })}
              />
              {label}
            </label>
          ))}
          <input
            class="input mono"
            aria-label="Property filter"
            placeholder="@is_hierarchical"
            value={filter}
            onChange={(event) => change({ filter: event.currentTarget.value })}
          />
        </>
      )}
    </>
  );
}

function Actions({ at }: { at: Location }) {
  const withAll = (action: (found: { objects: string[]; tcl: string }) => unknown) => () =>
    attempt(async () => action(await post("design/find-all", request(at, 0))));
  return (
    <>
      <IconButton
        icon={ListChecks}
        label="Select all"
        onClick={withAll(({ objects }) => select(objects, at.view))}
      />
      <IconButton
        icon={ListPlus}
        label="Add all to the selection"
        onClick={withAll(async ({ objects }) =>
          select([...(await namesIn(at.view, selection.value)), ...objects], at.view),
        )}
      />
      <IconButton
        icon={Funnel}
        label="Filter the schematic to these"
        onClick={withAll(({ objects }) => perform(at, step("filter", objects)))}
      />
      <IconButton
        icon={Copy}
        label="Copy as Tcl"
        onClick={withAll(({ tcl }) =>
          navigator.clipboard.writeText(tcl).then(() => notify("Copied")),
        )}
      />
    </>
  );
}

/** Searches the view of the last schematic, as the user types. */
export function FindPanel() {
  const at = focus.value;
  const field = useRef<HTMLInputElement>(null);
  const control = useRef<AbortController | null>(null);
  const [found, setFound] = useState<{ total: number; entries: Entry[]; error?: string }>();
  const [busy, setBusy] = useState(false);

  const load = (earlier: Entry[]) => {
    control.current?.abort();
    const { signal: stopped } = (control.current = new AbortController());
    setBusy(true);
    post<Page<Entry>>("design/find", request(at, earlier.length), stopped)
      .then(
        ({ total, entries }) => setFound({ total, entries: [...earlier, ...entries] }),
        (error: Error) =>
          stopped.aborted || setFound({ total: 0, entries: [], error: error.message }),
      )
      .finally(() => control.current?.signal === stopped && setBusy(false));
  };

  // An empty search has the server prepare its index while the user types.
  useEffect(() => {
    const timer = setTimeout(() => load([]), TYPING_MS);
    return () => clearTimeout(timer);
  }, [JSON.stringify(request(at, 0)), revision.value]);
  useEffect(() => field.current?.select(), [summons.value]);

  const isAsked = form.value.patterns.trim() !== "";
  return (
    <div class="column find" aria-busy={busy}>
      <div class="find-form">
        <SearchField
          value={form.value.patterns}
          placeholder="Patterns, such as u_*.q*"
          inputRef={field}
          onInput={(patterns) => change({ patterns })}
        />
        <Options />
        <div class="row find-count">
          <span class={found?.error ? "grow bad" : "grow muted"}>
            {found?.error ?? (isAsked && found ? plural(found.total, "result") : "")}
          </span>
          {busy && isAsked && (
            <IconButton icon={CircleStop} label="Stop" onClick={() => control.current?.abort()} />
          )}
          {Boolean(found?.total) && <Actions at={at} />}
        </div>
      </div>
      <div class="scroll tree" role="tree" aria-label="Results">
        {found?.entries.map((entry) => (
          <EntryRow key={entry.id} entry={entry} view={at.view} />
        ))}
        {found && found.entries.length < found.total && (
          <button class="list-row link" onClick={() => load(found.entries)}>
            {formatCount(found.total - found.entries.length)} more
          </button>
        )}
      </div>
    </div>
  );
}
