import { notify, post } from "../../shell";
import { plural } from "../../ui";
import { asJob } from "../console/console";
import { saveAll } from "../project/project";
import type { Marker } from "../source/decorations";
import type { Document } from "../source/documents";
import type { Row } from "./sheet";

interface Report {
  complete: boolean;
  matches: { file: string; line: number; count: number }[];
  messages: (Marker & { file: string; id: string })[];
}

/** What a check found for one row. */
export interface Verdict {
  count?: number;
  issues: Marker[];
}

/** What a check found in one file. */
export class Check {
  readonly markers: Marker[];
  private readonly counts: Map<number, number>;
  private readonly lines: string[];
  private readonly firstLineOf = new Map<string, number>();

  constructor(report: Report, path: string, text: string) {
    this.markers = report.messages.filter(({ file }) => file === path);
    this.counts = new Map(
      report.matches.filter(({ file }) => file === path).map(({ line, count }) => [line, count]),
    );
    this.lines = text.split("\n");
    this.lines.forEach((line, index) => this.firstLineOf.set(line, index + 1));
  }

  /** A row keeps its verdict when it moves, and loses it when it is edited. */
  verdict({ line, endLine }: Row, lines: string[]): Verdict | undefined {
    const own = lines.slice(line - 1, endLine);
    const first = this.lines[line - 1] === own[0] ? line : this.firstLineOf.get(own[0] ?? "");
    if (first === undefined || own.some((text, at) => text !== this.lines[first - 1 + at])) {
      return undefined;
    }
    const issues = this.markers.filter(({ line }) => line >= first && line < first + own.length);
    return { count: this.counts.get(first), issues };
  }
}

/** Saves, as the checker reads files, and checks all constraints of the active implementation. */
export async function checkConstraints(document: Document): Promise<Check> {
  await saveAll();
  const text = document.text.value;
  const report = await asJob(post<Report>("constraints/check"));
  const check = new Check(report, document.path, text);
  const error = report.messages.find(({ severity }) => severity === "error");
  const issues = check.markers.filter(({ severity }) => severity !== "note").length;
  if (error) {
    notify(`The check ended early: ${error.text}`, "error");
  } else {
    notify(`The check found ${issues > 0 ? plural(issues, "issue") : "no issue"} in this file`);
  }
  return check;
}
