import { session, viewLink } from "../../shell";
import { Await, baseName, Card, formatSize, formatTime } from "../../ui";
import type { Summary } from "../summary/summary";
import { FilesCard } from "./FilesCard";
import { ImplementationsCard } from "./ImplementationsCard";
import { activeImplementation, project } from "./project";

function ResultsCard({ name, files }: { name: string; files: Summary["files"] }) {
  return (
    <Card title={`Result files of ${name}`}>
      <table class="table">
        <tbody>
          {files.map(({ path, size, time }) => (
            <tr key={path}>
              <th class="wide">
                <a href={viewLink("source", { file: path })}>{baseName(path)}</a>
              </th>
              <td class="number muted">{formatSize(size)}</td>
              <td class="number muted">{formatTime(time)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function ProjectView() {
  return (
    <Await loaded={{ data: project.value, loading: false }}>
      {(shown) => {
        const files = activeImplementation(shown)?.summary?.files;
        return (
          <div class="scroll">
            <div class="page project">
              <header>
                <h2>{session.value.title}</h2>
                <a class="muted" href={viewLink("source", { file: shown.file })}>
                  {baseName(shown.file)}
                </a>
              </header>
              <ImplementationsCard project={shown} />
              <FilesCard files={shown.files} />
              {files && <ResultsCard name={shown.active} files={files} />}
            </div>
          </div>
        );
      }}
    </Await>
  );
}
