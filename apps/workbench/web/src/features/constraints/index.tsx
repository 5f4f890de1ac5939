import { FilePlus, Table2 } from "lucide-preact";
import {
  attempt,
  follow,
  hasFeature,
  openView,
  post,
  registerCommand,
  registerView,
  session,
  type ViewProps,
} from "../../shell";
import { Await, baseName, Button, Empty, IconButton, relativeTo, showDialog } from "../../ui";
import { asJob } from "../console/console";
import { command } from "../console/tcl";
import { edit } from "../project/project";
import { modifiedDocuments, useDocument } from "../source/documents";
import "./constraints.css";
import { Spreadsheet } from "./Spreadsheet";

const files = follow<string[]>("constraints", "constraints");

function askForFile() {
  return showDialog<{ name: string; fromDesign: boolean }>("New constraint file", (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        answer({ name: String(form.get("name")), fromDesign: form.has("fromDesign") });
      }}
    >
      <label class="field">
        Name
        <input
          name="name"
          class="input"
          required
          autofocus
          defaultValue={`${session.value.title}.fdc`}
        />
      </label>
      <label class="row">
        <input name="fromDesign" type="checkbox" defaultChecked />
        Start with the design's clocks and ports
      </label>
      <footer>
        <Button onClick={() => answer()}>Cancel</Button>
        <button class="button primary">Create</button>
      </footer>
    </form>
  ));
}

async function createFile(): Promise<void> {
  const request = await askForFile();
  if (request) {
    const { path } = await asJob(post<{ path: string }>("constraints/new", request));
    await edit(command("add_file", "-constraint", request.name));
    openView("constraints", { file: path });
  }
}

function OpenFile({ file, ...props }: ViewProps & { file: string }) {
  const loaded = useDocument(file, props.visible);
  const chooser = (
    <>
      <select
        class="input"
        aria-label="Constraint file"
        value={file}
        onChange={(event) => props.update({ file: event.currentTarget.value, line: undefined })}
      >
        {[...new Set([...(files.value ?? []), file])].map((path) => (
          <option key={path} value={path}>
            {path.startsWith(session.value.folder)
              ? relativeTo(session.value.folder, path)
              : baseName(path)}
          </option>
        ))}
      </select>
      {hasFeature("project") && (
        <IconButton
          icon={FilePlus}
          label="New constraint file"
          onClick={() => attempt(createFile)}
        />
      )}
    </>
  );
  return (
    <Await loaded={loaded}>
      {(document) => (
        <Spreadsheet key={document.path} {...props} document={document} chooser={chooser} />
      )}
    </Await>
  );
}

function ConstraintsView(props: ViewProps) {
  const file = props.params["file"] ?? files.value?.[0];
  if (file) {
    return <OpenFile {...props} file={file} />;
  }
  return (
    <Empty icon={Table2} title="There is no constraint file">
      <p>Constraints give each clock its period, and say which paths are not timed.</p>
      {hasFeature("project") && (
        <Button primary icon={FilePlus} onClick={() => attempt(createFile)}>
          New constraint file
        </Button>
      )}
    </Empty>
  );
}

registerView({
  id: "constraints",
  title: "Constraints",
  icon: Table2,
  order: 30,
  needs: "constraints",
  component: ConstraintsView,
  roomy: true,
  unsaved: () => modifiedDocuments().some(({ path }) => files.value?.includes(path)),
});

registerCommand({
  id: "constraints.new",
  title: "New constraint file…",
  group: "Project",
  icon: FilePlus,
  needs: "project",
  run: createFile,
});
