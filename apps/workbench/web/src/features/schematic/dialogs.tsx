import { post, select, type Selection } from "../../shell";
import { Button, showDialog } from "../../ui";
import type { Netlist } from "./api";
import { locationIn, perform, step } from "./location";

export function chooseOne(title: string, ids: readonly string[]): Promise<string | undefined> {
  return showDialog<string>(title, (answer) => (
    <div class="scroll choices">
      {ids.length === 0 && <p class="muted">Nothing is connected there.</p>}
      {ids.map((id) => (
        <button key={id} class="list-row mono" onClick={() => answer(id)}>
          {id.slice(2)}
        </button>
      ))}
    </div>
  ));
}

/** Asks for a text, such as a report of place and route, and shows the objects that it names. */
export async function selectFromText(): Promise<void> {
  const text = await showDialog<string>("Select the objects named in a text", (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(String(new FormData(event.currentTarget).get("text")));
      }}
    >
      <textarea
        name="text"
        class="input mono pasted"
        aria-label="Text"
        placeholder="Paste a report or a message"
      />
      <footer>
        <Button onClick={() => answer()}>Cancel</Button>
        <button class="button primary">Show them</button>
      </footer>
    </form>
  ));
  if (text) {
    const { objects, netlist } = await post<Selection>("design/text", { text });
    if (objects.length === 0) {
      throw new Error("The text names no object of the design");
    }
    await perform(locationIn(netlist as Netlist), step("filter", objects));
    select(objects, netlist);
  }
}
