import { follow } from "../../shell";

export const SEVERITIES = ["fatal", "error", "warning", "note"];

export interface Remark {
  file: string | null;
  line: number | null;
  message: string;
}

export interface Finding {
  rule: string;
  policy: string;
  severity: string;
  message: string;
  file: string;
  line: number;
  column: number;
  unit: string | null;
  object: string | null;
  instances: string[];
  document: string | null;
  related: Remark[];
  waived: boolean;
  reason: string | null;
}

export interface Report {
  findings: Finding[];
  errors: Remark[];
}

export const currentReport = follow<Report>("lint/report", "lint");

export type Grouping = "rule" | "file";

export interface Group {
  name: string;
  /** The gravest among its findings. */
  severity: string;
  findings: Finding[];
}

/** The page has three icons, and the one for errors also serves for what is fatal. */
export function shownSeverity(severity: string): string {
  return severity === "fatal" ? "error" : severity;
}

export function mentions(finding: Finding, text: string): boolean {
  const { rule, message, file, unit, object } = finding;
  return [rule, message, file, unit, object].join(" ").toLowerCase().includes(text.toLowerCase());
}

/** Files stay in the report's order, and rules go from the gravest down. */
export function grouped(findings: readonly Finding[], by: Grouping): Group[] {
  const rank = (severity: string) => SEVERITIES.indexOf(severity);
  const groups = new Map<string, Group>();
  for (const finding of findings) {
    const name = finding[by];
    const group = groups.get(name) ?? { name, severity: finding.severity, findings: [] };
    group.findings.push(finding);
    if (rank(finding.severity) < rank(group.severity)) {
      group.severity = finding.severity;
    }
    groups.set(name, group);
  }
  const all = [...groups.values()];
  return by === "file"
    ? all
    : all.sort((a, b) => rank(a.severity) - rank(b.severity) || a.name.localeCompare(b.name));
}
