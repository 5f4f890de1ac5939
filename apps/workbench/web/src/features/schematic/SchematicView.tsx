import { ChevronRight, Ellipsis, Funnel } from "lucide-preact";
import { Fragment } from "preact";
import { useEffect } from "preact/hooks";
import { attempt, selection, type Command, type ViewProps } from "../../shell";
import { IconButton, plural, showMenu } from "../../ui";
import type { Location, Netlist } from "./api";
import { startFind } from "./FindPanel";
import { openLevel, show, stepsOf } from "./location";
import { menuOf, SchematicPane } from "./SchematicPane";
import type { Drawing } from "./useDrawing";

const BUTTONS =
  "pop push peek dissolve | filter unfilter expand expand-to-registers | source counterpart";
const MORE =
  "group-by-process flatten flatten-gates unflatten critical-path | expand-paths isolate dissolve-levels hide | svg png";

interface ToolbarProps {
  at: Location;
  drawing: Drawing;
  commands: readonly Command[];
}

function Toolbar({ at, drawing: { drawn }, commands }: ToolbarProps) {
  // Reading the selection redraws the buttons when it changes.
  void selection.value;
  return (
    <div class="toolbar schematic-toolbar">
      <nav class="trail" aria-label="Level">
        {drawn?.trail.map(({ path, name }, depth) => (
          <Fragment key={path}>
            {depth > 0 && <ChevronRight />}
            <button class="truncate" onClick={() => void attempt(() => openLevel(at, path))}>
              {name}
            </button>
          </Fragment>
        ))}
      </nav>
      {drawn?.filtered && (
        <span class="badge accent">
          <Funnel />
          filtered
        </span>
      )}
      <span class="faint grow truncate">{drawn && plural(drawn.size, "object")}</span>
      {BUTTONS.split(" ").map((name, index) => {
        const command = commands.find(({ id }) => id === `schematic.${name}`);
        return command?.icon ? (
          <IconButton
            key={name}
            icon={command.icon}
            label={command.title}
            keys={command.keys}
            disabled={command.enabled?.() === false}
            onClick={() => attempt(command.run)}
          />
        ) : (
          <span key={index} class="divider" />
        );
      })}
      <IconButton
        icon={Ellipsis}
        label="More commands"
        onClick={(event) => showMenu(event, menuOf(MORE, commands))}
      />
    </div>
  );
}

export function schematicView(view: Netlist) {
  return function SchematicView({ params, update, active, visible }: ViewProps) {
    const at = { view, level: params.level ?? "", steps: stepsOf(params) };
    useEffect(() => {
      if (params.find) {
        startFind(params.find, "symbols");
        update({ find: undefined }, { replace: true });
      }
    }, [params.find]);
    return (
      <SchematicPane
        at={at}
        go={show}
        active={active}
        visible={visible}
        toolbar={(drawing, commands) => <Toolbar at={at} drawing={drawing} commands={commands} />}
      />
    );
  };
}
