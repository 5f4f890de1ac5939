import { ChevronDown, ChevronRight } from "lucide-preact";
import { useState } from "preact/hooks";
import { useApi } from "../../shell";
import { Await, formatCount } from "../../ui";
import type { Entry, LevelSummary, Netlist, Page } from "./api";
import { EntryRow, indent } from "./EntryRow";
import { focus } from "./location";

interface Place {
  view: Netlist;
  level: string;
  depth: number;
}

const FOLDERS = [
  ["primitives", "Primitives"],
  ["ports", "Ports"],
  ["nets", "Nets"],
  ["clocks", "Clock tree"],
] as const;

function Twisty({ open }: { open: boolean }) {
  return open ? <ChevronDown /> : <ChevronRight />;
}

/** One page of a folder, and a button for the next. */
function Objects({ folder, offset = 0, ...place }: Place & { folder: string; offset?: number }) {
  const { view, level, depth } = place;
  const page = useApi<Page<Entry>>("design/objects", { view, level, folder, offset }).data;
  const [showsMore, setShowsMore] = useState(false);
  const next = offset + (page?.entries.length ?? 0);
  return (
    <>
      {page?.entries.map((entry) =>
        entry.opens && folder === "instances" ? (
          <Instance key={entry.id} entry={entry} {...place} />
        ) : (
          <EntryRow key={entry.id} entry={entry} view={view} depth={depth + 1} />
        ),
      )}
      {showsMore && <Objects folder={folder} offset={next} {...place} />}
      {page && next < page.total && !showsMore && (
        <button class="list-row link" style={indent(depth + 1)} onClick={() => setShowsMore(true)}>
          {formatCount(page.total - next)} more
        </button>
      )}
    </>
  );
}

function Folder({
  folder,
  title,
  count,
  ...place
}: Place & { folder: string; title: string; count: number }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        class="list-row folder"
        role="treeitem"
        style={indent(place.depth)}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Twisty open={open} />
        <span class="grow">{title}</span>
        <span class="faint">{formatCount(count)}</span>
      </button>
      {open && <Objects folder={folder} {...place} />}
    </>
  );
}

function Contents(place: Place) {
  const counts =
    useApi<LevelSummary>("design/level", { view: place.view, level: place.level }).data?.folders ??
    {};
  return (
    <>
      {Boolean(counts.instances) && <Objects folder="instances" {...place} />}
      {FOLDERS.filter(([folder]) => counts[folder]).map(([folder, title]) => (
        <Folder key={folder} folder={folder} title={title} count={counts[folder] ?? 0} {...place} />
      ))}
    </>
  );
}

/** An instance opens by itself when the schematic goes into it. */
function Instance({ entry, view, depth }: Place & { entry: Entry }) {
  const path = entry.id.slice(2);
  const [chosen, setChosen] = useState<boolean>();
  const open = chosen ?? `${focus.value.level}.`.startsWith(path && `${path}.`);
  const toggle = (event: MouseEvent) => {
    event.stopPropagation();
    setChosen(!open);
  };
  return (
    <>
      <EntryRow entry={entry} view={view} depth={depth}>
        <button
          class="twisty"
          aria-label={`Contents of ${entry.name}`}
          aria-expanded={open}
          onClick={toggle}
          onDblClick={(event) => event.stopPropagation()}
        >
          <Twisty open={open} />
        </button>
      </EntryRow>
      {open && <Contents view={view} level={path} depth={depth + 1} />}
    </>
  );
}

/** The whole design of the last schematic's view, whatever that schematic shows. */
export function HierarchyPanel() {
  const { view } = focus.value;
  const top = useApi<LevelSummary>("design/level", { view });
  return (
    <Await loaded={top}>
      {({ module }) => (
        <div key={view} class="scroll tree" role="tree" aria-label="Hierarchy">
          <Instance
            entry={{
              id: "i:",
              name: module,
              type: view === "rtl" ? "RTL" : view,
              shape: "instance",
              level: "",
              opens: true,
            }}
            view={view}
            level=""
            depth={0}
          />
        </div>
      )}
    </Await>
  );
}
