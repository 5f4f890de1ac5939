import {
  Box,
  Cable,
  CircleDot,
  Cpu,
  Grid2x2,
  LogIn,
  LogOut,
  MemoryStick,
  MoveHorizontal,
  Package,
  PanelLeft,
  Shuffle,
  Sigma,
  Triangle,
} from "lucide-preact";
import { openSource, type SourceRange } from "../../shell";
import { baseName, formatSlack, type Icon } from "../../ui";

const ICONS: Record<string, Icon> = {
  instance: Box,
  "black-box": Package,
  input: LogIn,
  output: LogOut,
  inout: MoveHorizontal,
  register: PanelLeft,
  memory: MemoryStick,
  table: Grid2x2,
  primitive: Cpu,
  multiplexer: Shuffle,
  operator: Sigma,
  net: Cable,
  pin: CircleDot,
};

export function ShapeIcon({ shape }: { shape: string }) {
  const Symbol = ICONS[shape] ?? Triangle;
  return <Symbol />;
}

export function SourceLink({ place }: { place: SourceRange | null }) {
  const open = (event: MouseEvent) => {
    event.stopPropagation();
    if (place) {
      openSource({ file: place.file, line: place.line }, { beside: true });
    }
  };
  return (
    place && (
      <button class="link" title={place.file} onClick={open}>
        {baseName(place.file)}:{place.line}
      </button>
    )
  );
}

export function Slack({ value }: { value: number | null }) {
  return value === null ? (
    <span class="faint">–</span>
  ) : (
    <span class={value < 0 ? "bad" : "good"}>{formatSlack(value)}</span>
  );
}

/** The attributes of a table row that can be chosen by pointer and by keyboard. */
export function choosable(isChosen: boolean, choose: () => unknown) {
  return {
    "aria-selected": isChosen,
    tabIndex: 0,
    onClick: choose,
    onKeyDown: (event: KeyboardEvent) =>
      event.key === "Enter" && event.target === event.currentTarget && choose(),
  };
}
