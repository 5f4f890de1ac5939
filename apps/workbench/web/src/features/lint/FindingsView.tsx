import { ChevronDown, ChevronRight, CircleCheck, RefreshCw, SearchX } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { openSource, refresh, useCommands, type ViewProps } from "../../shell";
import {
  Await,
  Button,
  Empty,
  IconButton,
  SearchField,
  Segmented,
  SeverityIcon,
  VirtualList,
} from "../../ui";
import { FindingDetails, RemarkLine } from "./FindingDetails";
import {
  currentReport,
  grouped,
  mentions,
  shownSeverity,
  type Finding,
  type Group,
  type Grouping,
  type Report,
} from "./report";

const ROW_HEIGHT = 28;
const FILTERS = ["error", "warning", "note", "waived"];

type Row = Group | Finding;

function filterOf(finding: Finding): string {
  return finding.waived ? "waived" : shownSeverity(finding.severity);
}

function toggled(names: readonly string[], name: string): string[] {
  return names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
}

export function FindingsView(props: ViewProps) {
  return (
    <Await loaded={{ data: currentReport.value, loading: !currentReport.value }}>
      {(report) => <Findings report={report} {...props} />}
    </Await>
  );
}

function Findings({ report, params, update, active }: ViewProps & { report: Report }) {
  const by: Grouping = params.by === "file" ? "file" : "rule";
  const search = params.find ?? "";
  const hidden = (params.hide ?? "waived").split(",");
  const [closed, setClosed] = useState<string[]>([]);
  const rows = useMemo(() => {
    const shown = report.findings.filter(
      (finding) => !hidden.includes(filterOf(finding)) && mentions(finding, search),
    );
    return grouped(shown, by).flatMap((group): Row[] =>
      closed.includes(group.name) ? [group] : [group, ...group.findings],
    );
  }, [report, by, search, params.hide, closed]);
  const chosen = params.at === undefined ? undefined : report.findings[Number(params.at)];

  const choose = (finding: Finding) => {
    update({ at: String(report.findings.indexOf(finding)) }, { replace: true });
    openSource({ file: finding.file, line: finding.line }, { beside: true });
  };
  const step = (distance: number) => {
    const findings = rows.filter((row) => "rule" in row);
    const next = findings[chosen ? findings.indexOf(chosen) + distance : 0];
    if (next) {
      choose(next);
      // The ring would stay behind on the row that was clicked.
      document.querySelector<HTMLElement>(".lint-row:focus")?.blur();
    }
  };
  useCommands(active, [
    { id: "lint.next", title: "Next finding", keys: "ArrowDown", run: () => step(1) },
    { id: "lint.previous", title: "Previous finding", keys: "ArrowUp", run: () => step(-1) },
  ]);

  return (
    <>
      <div class="toolbar lint-toolbar">
        <Segmented
          value={by}
          choices={[
            ["rule", "By rule"],
            ["file", "By file"],
          ]}
          onChange={(value) => update({ by: value })}
        />
        {FILTERS.map((filter) => (
          <Button
            key={filter}
            title={`Show or hide: ${filter}`}
            pressed={!hidden.includes(filter)}
            onClick={() =>
              update({ hide: toggled(hidden, filter).join(",") || "none" }, { replace: true })
            }
          >
            {filter === "waived" ? "Waived" : <SeverityIcon severity={filter} />}{" "}
            {report.findings.filter((finding) => filterOf(finding) === filter).length}
          </Button>
        ))}
        <SearchField
          value={search}
          placeholder="Filter findings"
          onInput={(text) => update({ find: text || undefined }, { replace: true })}
        />
        <IconButton icon={RefreshCw} label="Read the report again" onClick={refresh} />
      </div>
      {report.errors.length > 0 && (
        <div class="lint-errors" role="alert">
          <strong>The check is incomplete</strong>
          {report.errors.map((error, at) => (
            <RemarkLine key={at} remark={error} />
          ))}
        </div>
      )}
      {rows.length === 0 ? (
        <NoFindings report={report} />
      ) : (
        <VirtualList items={rows} rowHeight={ROW_HEIGHT} reveal={chosen && rows.indexOf(chosen)}>
          {(row, at) =>
            "rule" in row ? (
              <FindingRow
                key={at}
                finding={row}
                by={by}
                isChosen={row === chosen}
                onChoose={choose}
              />
            ) : (
              <GroupRow
                key={at}
                group={row}
                isOpen={!closed.includes(row.name)}
                onToggle={() => setClosed(toggled(closed, row.name))}
              />
            )
          }
        </VirtualList>
      )}
      {chosen && <FindingDetails finding={chosen} />}
    </>
  );
}

function NoFindings({ report }: { report: Report }) {
  return report.findings.every((finding) => finding.waived) ? (
    <Empty icon={CircleCheck} title="No findings" />
  ) : (
    <Empty icon={SearchX} title="The filters hide every finding" />
  );
}

interface GroupRowProps {
  group: Group;
  isOpen: boolean;
  onToggle: () => void;
}

function GroupRow({ group, isOpen, onToggle }: GroupRowProps) {
  return (
    <button class="lint-row lint-group" aria-expanded={isOpen} onClick={onToggle}>
      {isOpen ? <ChevronDown /> : <ChevronRight />}
      <span class="lint-name">{group.name}</span>
      <span class="badge">{group.findings.length}</span>
    </button>
  );
}

interface FindingRowProps {
  finding: Finding;
  by: Grouping;
  isChosen: boolean;
  onChoose: (finding: Finding) => void;
}

function FindingRow({ finding, by, isChosen, onChoose }: FindingRowProps) {
  const { file, line, rule, message, waived } = finding;
  const place = by === "file" ? `${rule} · ${line}` : `${file.split("/").at(-1)}:${line}`;
  return (
    <button
      class="lint-row lint-finding"
      aria-current={isChosen}
      data-waived={waived}
      title={`${file}:${line}`}
      onClick={() => onChoose(finding)}
    >
      <SeverityIcon severity={shownSeverity(finding.severity)} />
      <span class="lint-message">{message}</span>
      {waived && <span class="badge">waived</span>}
      <span class="lint-place">{place}</span>
    </button>
  );
}
