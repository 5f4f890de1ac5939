import { FileCode, FileText } from "lucide-preact";
import { openView, registerCommands, registerPanel, registerView, session } from "../../shell";
import { baseName, relativeTo } from "../../ui";
import { modifiedDocuments } from "./documents";
import { files, fullPath, listing } from "./files";
import "./source.css";
import { SourceView } from "./SourceView";

function Files({ title, paths }: { title: string; paths: string[] }) {
  return (
    <>
      {paths.length > 0 && <h3>{title}</h3>}
      {paths.map((file) => (
        <button
          key={file}
          class="list-row"
          title={file}
          onClick={() => openView("source", { file })}
        >
          {title === "Sources" ? <FileCode /> : <FileText />}
          <span class="truncate">{baseName(file)}</span>
        </button>
      ))}
    </>
  );
}

function FileList() {
  return (
    <div class="file-list">
      <Files title="Sources" paths={listing.value?.inputs ?? []} />
      <Files title="Results" paths={listing.value?.results ?? []} />
    </div>
  );
}

registerView({
  id: "source",
  title: "Source",
  icon: FileCode,
  component: SourceView,
  roomy: true,
  tabKey: ({ file = "" }) => fullPath(file),
  tabTitle: ({ file = "" }) => baseName(file),
  unsaved: ({ file = "" }) => modifiedDocuments().some(({ path }) => path === fullPath(file)),
});

registerPanel({ id: "files", slot: "left", title: "Files", order: 90, component: FileList });

registerCommands(() =>
  files.value.map((file) => ({
    id: `file ${file}`,
    title: baseName(file),
    group: relativeTo(session.value.folder, file).slice(0, -baseName(file).length) || "File",
    icon: FileCode,
    last: true,
    run: () => openView("source", { file }),
  })),
);
