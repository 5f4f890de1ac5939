import { formatCount, formatSlack, plural } from "../../ui";
import type { Histogram } from "./api";

/** Heights go by the square root, so that a few failing points show beside thousands that pass. */
export function SlackHistogram({ clock, hasGoal, lowest, binWidth, counts, failing }: Histogram) {
  const most = Math.max(...counts);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const edge = (bin: number) => lowest + bin * binWidth;
  const verdict = failing > 0 ? `${formatCount(failing)} fail` : hasGoal ? "all pass" : "no goal";
  return (
    <figure class="histogram" aria-label={`Slack of the end points of ${clock}`}>
      <figcaption>
        <strong>{clock}</strong> <span class="muted">{plural(total, "end point")},</span>{" "}
        <span class={failing > 0 ? "bad" : "muted"}>{verdict}</span>
      </figcaption>
      <div class="bars">
        {counts.map((count, bin) => (
          <span
            key={bin}
            title={`${plural(count, "end point")} from ${formatSlack(edge(bin))} to ${formatSlack(edge(bin + 1))} ns`}
          >
            <span
              data-fails={edge(bin + 0.5) < 0}
              style={{ height: `${100 * Math.sqrt(count / most)}%` }}
            />
          </span>
        ))}
      </div>
      <div class="axis faint">
        <span>{formatSlack(lowest)}</span>
        <span>{formatSlack(edge(counts.length))} ns</span>
      </div>
    </figure>
  );
}
