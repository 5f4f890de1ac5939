import { RotateCcw, SearchX } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useApi, type ViewProps } from "../../shell";
import { Await, Card, Empty, IconButton, SearchField, Select, TextInput } from "../../ui";
import { command } from "../console/tcl";
import { activeImplementation, edit, project, type Implementation } from "../project/project";
import { Assignments, ConstraintFiles, Folders } from "./ListControls";

interface Field {
  name: string;
  panel: string;
  label: string;
  control: string;
  takes: string;
  defaultValue: string;
  choices: string[];
  effective: boolean;
}

interface Top {
  name: string;
  parameters: string[];
}

interface FieldProps {
  field: Field;
  implementation: Implementation;
  tops: Top[];
}

const PANELS = [
  "Device",
  "Top",
  "Options",
  "Constraints",
  "Results",
  "Timing report",
  "Verilog",
  "VHDL",
];

/** These belong to one family, and mean nothing to the next. */
const OF_FAMILY = ["part", "package", "speed_grade"];

function setOption(name: string, value: string, { options }: Implementation): Promise<void> {
  const stale = name === "technology" ? OF_FAMILY.filter((option) => option in options) : [];
  const unset = [...(value ? [] : [name]), ...stale].map((option) => `-${option}`);
  return edit(
    ...(value ? [command("set_option", `-${name}`, value)] : []),
    ...(unset.length > 0 ? [command("unset_option", ...unset)] : []),
  );
}

function Control({ field, implementation, tops }: FieldProps) {
  const { name, label, defaultValue } = field;
  const given = implementation.options[name];
  const set = (value: string) => setOption(name, value, implementation);
  switch (field.control) {
    case "switch": {
      const isOn = (given ?? defaultValue) === "1";
      return (
        <input
          type="checkbox"
          role="switch"
          aria-label={label}
          checked={isOn}
          onChange={() => set(isOn ? "0" : "1")}
        />
      );
    }
    case "choice":
      return (
        <Select
          label={label}
          value={given ?? defaultValue}
          choices={field.choices}
          blank={defaultValue ? undefined : "default"}
          onChange={set}
        />
      );
    case "folders":
      return <Folders option={name} value={given ?? ""} />;
    case "assignments":
      return name === "hdl_define" ? (
        <Assignments option={name} values={implementation.macros} known={[]} />
      ) : (
        <Assignments
          option={name}
          values={implementation.parameters}
          known={tops.at(-1)?.parameters ?? []}
        />
      );
    default: {
      const isTop = name === "top_module";
      const suggestions = isTop ? tops.map((top) => top.name) : field.choices;
      const usual = defaultValue || suggestions.at(isTop ? -1 : 0);
      return (
        <TextInput
          label={label}
          value={given ?? ""}
          placeholder={usual}
          suggestions={suggestions}
          onCommit={set}
        />
      );
    }
  }
}

interface RowProps {
  label: ComponentChildren;
  tcl: string;
  note?: string;
  onReset?: () => unknown;
  children: ComponentChildren;
}

function Row({ label, tcl, note, onReset, children }: RowProps) {
  return (
    <div class="option" data-changed={Boolean(onReset)}>
      <div>
        <div class="row">{label}</div>
        <div class="faint option-name">
          <code>{tcl}</code> {note}
        </div>
      </div>
      {children}
      {onReset && (
        <IconButton icon={RotateCcw} label={`Give ${tcl} its default`} onClick={onReset} />
      )}
    </div>
  );
}

function FieldRow(props: FieldProps) {
  const { field, implementation } = props;
  const { name, defaultValue } = field;
  const isChanged = (implementation.options[name] ?? defaultValue) !== defaultValue;
  return (
    <Row
      label={
        <>
          <span title={`Takes ${field.takes}`}>{field.label}</span>
          {!field.effective && <span class="badge">No effect in Weft</span>}
        </>
      }
      tcl={`-${name}`}
      note={defaultValue && `default ${defaultValue}`}
      onReset={isChanged ? () => setOption(name, "", implementation) : undefined}
    >
      <Control {...props} />
    </Row>
  );
}

/** What a panel has besides options. */
function Extra({ panel, implementation }: { panel: string; implementation: Implementation }) {
  if (panel === "Constraints") {
    return (
      <Row label="Constraint files to use" tcl="constraint_file">
        <ConstraintFiles
          files={project.value?.files.filter(({ type }) => type === "constraint") ?? []}
        />
      </Row>
    );
  }
  return panel !== "Results" ? null : (
    <Row label="Implementation name" tcl="impl -name" note="default rev_1">
      <TextInput
        label="Implementation name"
        value={implementation.name}
        onCommit={(name) => edit(command("impl", "-name", name || "rev_1"))}
      />
    </Row>
  );
}

export function OptionsView({ params, update, visible }: ViewProps) {
  const form = useApi<Field[]>("project/form");
  const typed = params["find"]?.toLowerCase() ?? "";
  const current = params["panel"] ?? "Device";
  const tops =
    useApi<Top[]>(visible && (typed || current === "Top") ? "project/tops" : null).data ?? [];
  const implementation = project.value && activeImplementation(project.value);
  const isShown = ({ panel, name, label }: Field) =>
    typed ? `-${name} ${label}`.toLowerCase().includes(typed) : panel === current;
  return (
    <>
      <div class="subtabs options-bar" role="tablist">
        {PANELS.map((panel) => (
          <button
            key={panel}
            role="tab"
            aria-selected={!typed && panel === current}
            onClick={() => update({ panel, find: undefined })}
          >
            {panel}
          </button>
        ))}
        <SearchField
          placeholder="Find an option"
          value={params["find"] ?? ""}
          onInput={(find) => update({ find: find || undefined }, { replace: true })}
        />
      </div>
      <Await loaded={form}>
        {(all) => {
          const fields = all
            .filter(isShown)
            .sort((a, b) => Number(b.effective) - Number(a.effective));
          if (!implementation || fields.length === 0) {
            return <Empty icon={SearchX} title="No option matches" />;
          }
          return (
            <div class="scroll">
              <div class="page options">
                {PANELS.filter((panel) => fields.some((field) => field.panel === panel)).map(
                  (panel) => (
                    <Card
                      key={panel}
                      title={panel}
                      actions={<span class="faint">{implementation.name}</span>}
                    >
                      {fields
                        .filter((field) => field.panel === panel)
                        .map((field) => (
                          <FieldRow
                            key={field.name}
                            field={field}
                            implementation={implementation}
                            tops={tops}
                          />
                        ))}
                      {!typed && <Extra panel={panel} implementation={implementation} />}
                    </Card>
                  ),
                )}
              </div>
            </div>
          );
        }}
      </Await>
    </>
  );
}
