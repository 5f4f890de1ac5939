import { Button, showDialog, SuggestInput, type Suggestion } from "../../ui";
import { completions } from "../console/console";

async function entriesFor(typed: string): Promise<Suggestion[]> {
  const { from, words } = await completions(`source ${typed}`);
  const before = typed.slice(0, from - "source ".length);
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const up = /^(\.\.\/)*$/.test(typed) ? [`${typed}../`] : [];
  return [...up, ...words.filter((word) => !/(^|\/)\.[^/]*\/?$/.test(word))].map((word) => ({
    value: before + word,
    label: (before + word).slice(folder.length),
    continues: word.endsWith("/"),
  }));
}

/** Asks for a path from the project's folder, and offers what is there. */
export function askPath(title: string, hint: string, initial = ""): Promise<string | undefined> {
  let typed = initial;
  return showDialog<string>(title, (answer) => (
    <>
      <label class="field path-field">
        {hint}
        <SuggestInput
          label="Path"
          initial={initial}
          suggest={entriesFor}
          onInput={(text) => (typed = text)}
          onCommit={answer}
        />
      </label>
      <footer>
        <Button onClick={() => answer()}>Cancel</Button>
        <Button primary onClick={() => answer(typed)}>
          OK
        </Button>
      </footer>
    </>
  ));
}
