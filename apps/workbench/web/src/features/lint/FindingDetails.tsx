import { Copy } from "lucide-preact";
import { attempt, notify, openSource, useApi } from "../../shell";
import { Button, SeverityIcon } from "../../ui";
import { Prose } from "./Prose";
import { shownSeverity, type Finding, type Remark } from "./report";

const MAX_INSTANCES = 12;

interface Explanation {
  details: string;
}

export function RemarkLine({ remark: { file, line, message } }: { remark: Remark }) {
  return (
    <div>
      {file !== null && line !== null && (
        <button class="lint-link" onClick={() => openSource({ file, line }, { beside: true })}>
          {file}:{line}
        </button>
      )}{" "}
      {message}
    </div>
  );
}

async function copyWaiver({ rule }: Finding): Promise<void> {
  await navigator.clipboard.writeText(`weft-lint waive ${rule} `);
  notify("copied; paste it into a comment on that line, and add the reason");
}

function Document({ address }: { address: string }) {
  return /^https?:\/\//.test(address) ? (
    <a href={address} target="_blank" rel="noreferrer">
      {address}
    </a>
  ) : (
    <code>{address}</code>
  );
}

export function FindingDetails({ finding }: { finding: Finding }) {
  const isBuiltIn = finding.policy === "weft";
  const explanation = useApi<Explanation>(isBuiltIn ? "lint/explanation" : null, {
    rule: finding.rule,
  });
  const more = finding.instances.length - MAX_INSTANCES;
  return (
    <section class="lint-details" aria-label="Finding" aria-busy={explanation.loading}>
      <header>
        <SeverityIcon severity={shownSeverity(finding.severity)} />
        <h3>{finding.message}</h3>
        <span class="badge">{finding.rule}</span>
        {!finding.waived && (
          <Button icon={Copy} onClick={() => attempt(() => copyWaiver(finding))}>
            Copy waiver
          </Button>
        )}
      </header>
      <dl>
        {finding.waived && (
          <>
            <dt>Waived</dt>
            <dd>{finding.reason || "with no reason"}</dd>
          </>
        )}
        {finding.object !== null && (
          <>
            <dt>Object</dt>
            <dd>
              <code>{finding.object}</code>
              {finding.unit !== null && (
                <>
                  {" "}
                  in <code>{finding.unit}</code>
                </>
              )}
            </dd>
          </>
        )}
        {finding.instances.length > 0 && (
          <>
            <dt>Instances</dt>
            <dd>
              <code>{finding.instances.slice(0, MAX_INSTANCES).join(", ")}</code>
              {more > 0 && ` and ${more} more`}
            </dd>
          </>
        )}
        {finding.related.length > 0 && (
          <>
            <dt>Related</dt>
            <dd>
              {finding.related.map((remark, at) => (
                <RemarkLine key={at} remark={remark} />
              ))}
            </dd>
          </>
        )}
        {finding.document !== null && (
          <>
            <dt>Document</dt>
            <dd>
              <Document address={finding.document} />
            </dd>
          </>
        )}
        {explanation.data && (
          <>
            <dt>Why</dt>
            <dd>
              <Prose text={explanation.data.details} />
            </dd>
          </>
        )}
      </dl>
    </section>
  );
}
