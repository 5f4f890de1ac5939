import { Check, X } from "lucide-preact";
import { formatSlack } from "../../ui";

export function Slack({ slack }: { slack: number | null | undefined }) {
  if (slack === null || slack === undefined) {
    return <span class="faint">–</span>;
  }
  return (
    <span class={slack < 0 ? "badge bad" : "badge good"}>
      {slack < 0 ? <X /> : <Check />}
      {formatSlack(slack)} ns
    </span>
  );
}
