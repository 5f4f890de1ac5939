import { ChevronLeft, ChevronRight } from "lucide-preact";
import { useApi, type ViewProps } from "../../shell";
import { Await, formatCount, IconButton } from "../../ui";
import type { Page } from "./api";

interface Word {
  address: string;
  binary: string;
  hexadecimal: string;
}

const PAGE = 200;

export function RomView({ params, update }: ViewProps) {
  const words = useApi<Page<Word>>("design/rom", { object: params.object, offset: params.offset });
  const turn = (offset: number) => () => update({ offset: String(offset) }, { replace: true });
  return (
    <Await loaded={words}>
      {({ total, offset, entries }) => (
        <div class="column">
          <div class="toolbar">
            <code class="grow truncate">{params.object?.slice(2)}</code>
            <span class="muted">
              {formatCount(offset + 1)} to {formatCount(offset + entries.length)} of{" "}
              {formatCount(total)}
            </span>
            <IconButton
              icon={ChevronLeft}
              label="Lower addresses"
              disabled={offset === 0}
              onClick={turn(offset - PAGE)}
            />
            <IconButton
              icon={ChevronRight}
              label="Higher addresses"
              disabled={offset + PAGE >= total}
              onClick={turn(offset + PAGE)}
            />
          </div>
          <div class="scroll">
            <table class="table mono">
              <thead>
                <tr>
                  <th class="number">Address</th>
                  <th class="number">Hexadecimal</th>
                  <th class="wide">Binary</th>
                </tr>
              </thead>
              <tbody>
                {entries.map(({ address, binary, hexadecimal }) => (
                  <tr key={address}>
                    <td class="number muted">{address}</td>
                    <td class="number">{hexadecimal}</td>
                    <td class="muted">{binary}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </div>
      )}
    </Await>
  );
}
