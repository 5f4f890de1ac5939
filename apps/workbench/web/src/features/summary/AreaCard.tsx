import { ChevronDown, ChevronRight } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { viewLink } from "../../shell";
import { Card, formatCount, Meter } from "../../ui";
import { RESOURCE_TITLES, type Level } from "./summary";

const COLUMNS = ["lut", "flip_flop", "carry", "block_ram", "large_ram", "dsp"];
const INDENT = 16;

/** The levels directly below each, the largest first. A name may hold dots of its own. */
function childrenOf(levels: Level[]): Map<string, Level[]> {
  const children = new Map<string, Level[]>(levels.map(({ path }) => [path, []]));
  for (const level of levels.filter(({ path }) => path)) {
    let parent = level.path;
    do {
      parent = parent.slice(0, Math.max(0, parent.lastIndexOf(".")));
    } while (parent && !children.has(parent));
    children.get(parent)?.push(level);
  }
  const luts = (level: Level) => level.resources["lut"] ?? 0;
  children.forEach((below) => below.sort((a, b) => luts(b) - luts(a)));
  return children;
}

export function AreaCard({ levels, top }: { levels: Level[]; top: Level }) {
  const children = useMemo(() => childrenOf(levels), [levels]);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const columns = COLUMNS.filter((column) => top.resources[column]);

  function toggle(path: string) {
    const changed = new Set(toggled);
    setToggled(changed.delete(path) ? changed : changed.add(path));
  }

  function rows(level: Level, parent: string, depth: number): VNode[] {
    const below = children.get(level.path) ?? [];
    const isOpen = depth < 2 !== toggled.has(level.path);
    const row = (
      <tr key={level.path}>
        <th>
          <span class="row area-name" style={{ paddingLeft: `${depth * INDENT}px` }}>
            {below.length > 0 ? (
              <button
                aria-expanded={isOpen}
                aria-label="Show or hide the levels below"
                onClick={() => toggle(level.path)}
              >
                {isOpen ? <ChevronDown /> : <ChevronRight />}
              </button>
            ) : (
              <span class="no-icon" />
            )}
            <a href={viewLink("rtl", { level: level.path || undefined })}>
              {level.path.slice(parent ? parent.length + 1 : 0) || level.module}
            </a>
            <span class="faint truncate">{level.path && level.module}</span>
          </span>
        </th>
        <td class="meter-cell">
          <Meter share={(level.resources["lut"] ?? 0) / (top.resources["lut"] || 1)} />
        </td>
        {columns.map((column) => (
          <td key={column} class={level.resources[column] ? "number" : "number faint"}>
            {formatCount(level.resources[column] ?? 0)}
          </td>
        ))}
      </tr>
    );
    return [row, ...(isOpen ? below : []).flatMap((child) => rows(child, level.path, depth + 1))];
  }

  return (
    <Card title="Area by hierarchy">
      <table class="table">
        <thead>
          <tr>
            <th>Instance</th>
            <th>Share of LUTs</th>
            {columns.map((column) => (
              <th key={column} class="number">
                {RESOURCE_TITLES[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows(top, "", 0)}</tbody>
      </table>
    </Card>
  );
}
