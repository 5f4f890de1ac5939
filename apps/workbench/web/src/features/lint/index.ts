import { computed } from "@preact/signals";
import { ListChecks, SlidersHorizontal } from "lucide-preact";
import { registerView } from "../../shell";
import { provideMarkers } from "../source/markers";
import { FindingsView } from "./FindingsView";
import { currentReport, shownSeverity } from "./report";
import { hasUnsavedChoices, RulesView } from "./RulesView";
import "./lint.css";

registerView({
  id: "findings",
  title: "Findings",
  icon: ListChecks,
  order: 1,
  needs: "lint",
  component: FindingsView,
});
registerView({
  id: "rules",
  title: "Rules",
  icon: SlidersHorizontal,
  order: 2,
  needs: "lint",
  component: RulesView,
  unsaved: hasUnsavedChoices,
});

provideMarkers(
  computed(() =>
    (currentReport.value?.findings ?? [])
      .filter((finding) => !finding.waived)
      .map(({ file, line, column, severity, message, rule }) => ({
        file,
        line,
        column,
        severity: shownSeverity(severity),
        text: `${message} [${rule}]`,
      })),
  ),
);
