import { signal } from "@preact/signals";
import { Save, Undo2 } from "lucide-preact";
import { attempt, notify, openView, post, refresh, useApi, type ViewProps } from "../../shell";
import { Await, Button, SearchField } from "../../ui";
import { Prose } from "./Prose";
import { SEVERITIES } from "./report";

interface Choice {
  enabled: boolean;
  severity: string;
  parameters: Record<string, string>;
}

interface Rule extends Choice {
  id: string;
  ruleset: string;
  summary: string;
  findings: number;
}

interface Rules {
  config: string;
  rules: Rule[];
}

/** The rules that were changed and not yet saved, as they are to be. */
const edits = signal<ReadonlyMap<string, Rule>>(new Map());

export function hasUnsavedChoices(): boolean {
  return edits.value.size > 0;
}

function edit(rules: readonly Rule[], change: Partial<Choice>): void {
  edits.value = new Map([
    ...edits.value,
    ...rules.map((rule) => [rule.id, { ...rule, ...change }] as const),
  ]);
}

function discard(): void {
  edits.value = new Map();
}

async function save(): Promise<void> {
  const rules = [...edits.value.values()].map(({ id, enabled, severity, parameters }) => ({
    id,
    enabled,
    severity,
    parameters,
  }));
  const { config } = await post<Rules>("lint/rules", { rules });
  discard();
  refresh();
  notify(`saved ${config}; it holds from the next run of weft lint`);
}

export function RulesView({ params, update }: ViewProps) {
  const search = params.find ?? "";
  return (
    <Await loaded={useApi<Rules>("lint/rules")}>
      {({ config, rules }) => {
        const shown = rules
          .map((rule) => edits.value.get(rule.id) ?? rule)
          .filter((rule) =>
            `${rule.id} ${rule.ruleset} ${rule.summary}`
              .toLowerCase()
              .includes(search.toLowerCase()),
          );
        return (
          <>
            <div class="toolbar">
              <SearchField
                value={search}
                placeholder="Filter rules"
                onInput={(text) => update({ find: text || undefined }, { replace: true })}
              />
              <span class="lint-message lint-place" title={config}>
                {config}
              </span>
              <Button icon={Undo2} disabled={!hasUnsavedChoices()} onClick={discard}>
                Discard
              </Button>
              <Button
                icon={Save}
                primary
                disabled={!hasUnsavedChoices()}
                onClick={() => attempt(save)}
              >
                Save
              </Button>
            </div>
            <div class="scroll">
              <table class="table lint-rules">
                {[...new Set(shown.map((rule) => rule.ruleset))].map((name) => (
                  <Ruleset
                    key={name}
                    name={name}
                    rules={shown.filter((rule) => rule.ruleset === name)}
                  />
                ))}
              </table>
            </div>
          </>
        );
      }}
    </Await>
  );
}

function Ruleset({ name, rules }: { name: string; rules: Rule[] }) {
  const count = rules.filter((rule) => rule.enabled).length;
  return (
    <tbody>
      <tr class="lint-ruleset">
        <th colSpan={5}>
          <label>
            <input
              type="checkbox"
              checked={count === rules.length}
              indeterminate={count > 0 && count < rules.length}
              onChange={(event) => edit(rules, { enabled: event.currentTarget.checked })}
            />
            {name}
          </label>
          <span class="lint-place">
            {count} of {rules.length} on
          </span>
        </th>
      </tr>
      {rules.map((rule) => (
        <RuleRow key={rule.id} rule={rule} />
      ))}
    </tbody>
  );
}

function RuleRow({ rule }: { rule: Rule }) {
  return (
    <tr data-enabled={rule.enabled} aria-selected={edits.value.has(rule.id)}>
      <th>
        <label>
          <input
            type="checkbox"
            checked={rule.enabled}
            onChange={(event) => edit([rule], { enabled: event.currentTarget.checked })}
          />
          {rule.id}
        </label>
      </th>
      <td class="lint-summary" title={rule.summary}>
        <Prose text={rule.summary} />
      </td>
      <td>
        {Object.entries(rule.parameters).map(([name, value]) => (
          <input
            key={name}
            class="input"
            aria-label={`${name} of ${rule.id}`}
            title={name}
            spellcheck={false}
            value={value}
            onInput={(event) =>
              edit([rule], {
                parameters: { ...rule.parameters, [name]: event.currentTarget.value },
              })
            }
          />
        ))}
      </td>
      <td>
        <select
          class="input"
          aria-label={`Severity of ${rule.id}`}
          value={rule.severity}
          onChange={(event) => edit([rule], { severity: event.currentTarget.value })}
        >
          {SEVERITIES.map((severity) => (
            <option key={severity}>{severity}</option>
          ))}
        </select>
      </td>
      <td class="number">
        {rule.findings > 0 && (
          <button
            class="badge accent"
            title="Show the findings"
            onClick={() => openView("findings", { find: rule.id })}
          >
            {rule.findings}
          </button>
        )}
      </td>
    </tr>
  );
}
