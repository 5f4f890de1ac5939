import { FileCode } from "lucide-preact";
import { openView, registerCommands, registerPanel, registerView, session } from "../../shell";
import { baseName, relativeTo } from "../../ui";
import { modifiedDocuments } from "./documents";
import { files, fullPath } from "./files";
import "./source.css";
import { SourceView } from "./SourceView";

function FileList() {
  return (
    <div class="file-list">
      {files.value?.map((file) => (
        <button
          key={file}
          class="list-row"
          title={file}
          onClick={() => openView("source", { file })}
        >
          <FileCode />
          <span class="truncate">{baseName(file)}</span>
        </button>
      ))}
    </div>
  );
}

registerView({
  id: "source",
  title: "Source",
  icon: FileCode,
  component: SourceView,
  tabKey: ({ file = "" }) => fullPath(file),
  tabTitle: ({ file = "" }) => baseName(file),
  unsaved: ({ file = "" }) => modifiedDocuments().some(({ path }) => path === fullPath(file)),
});

registerPanel({ id: "files", slot: "left", title: "Files", order: 90, component: FileList });

registerCommands(() =>
  (files.value ?? []).map((file) => ({
    id: `file ${file}`,
    title: baseName(file),
    group: relativeTo(session.value.folder, file).slice(0, -baseName(file).length) || "File",
    icon: FileCode,
    last: true,
    run: () => openView("source", { file }),
  })),
);
