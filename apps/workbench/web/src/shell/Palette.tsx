import { Search } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Keys, Modal } from "../ui";
import { availableCommands, type Command } from "./commands";
import { attempt } from "./notices";

const MAX_SHOWN = 200;

function matching(commands: Command[], typed: string): Command[] {
  const words = typed.toLowerCase().split(/\s+/);
  const startsWell = (command: Command) => command.title.toLowerCase().startsWith(words[0] ?? "");
  return commands
    .filter(({ group, title }) =>
      words.every((word) => `${group ?? ""} ${title}`.toLowerCase().includes(word)),
    )
    .sort(
      (a, b) =>
        Number(startsWell(b)) - Number(startsWell(a)) || Number(a.last ?? 0) - Number(b.last ?? 0),
    )
    .slice(0, MAX_SHOWN);
}

export function Palette({ onClose }: { onClose: () => void }) {
  const commands = useMemo(availableCommands, []);
  const [typed, setTyped] = useState("");
  const [index, setIndex] = useState(0);
  const list = useRef<HTMLUListElement>(null);
  const shown = matching(commands, typed);
  useLayoutEffect(() => {
    list.current?.children[index]?.scrollIntoView({ block: "nearest" });
  }, [index]);

  function choose(command: Command | undefined) {
    if (command) {
      onClose();
      // The dialog must have given the focus back before the command may take it.
      setTimeout(() => void attempt(command.run));
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: shown.length - 1 }[event.key];
    if (step !== undefined && shown.length > 0) {
      event.preventDefault();
      setIndex((index + step) % shown.length);
    } else if (event.key === "Enter") {
      event.preventDefault();
      choose(shown[index]);
    }
  }

  return (
    <Modal class="palette" label="Commands" onClose={onClose}>
      <label class="palette-field">
        <Search />
        <input
          autofocus
          placeholder="Type a command or a file's name"
          value={typed}
          onKeyDown={onKeyDown}
          onInput={(event) => {
            setTyped(event.currentTarget.value);
            setIndex(0);
          }}
        />
      </label>
      <ul ref={list} role="listbox">
        {shown.map((command, at) => (
          <li
            key={command.id}
            role="option"
            class="menu-item"
            aria-selected={at === index}
            onPointerMove={() => setIndex(at)}
            onClick={() => choose(command)}
          >
            {command.icon ? <command.icon /> : <span class="no-icon" />}
            <span class="truncate">{command.title}</span>
            <span class="faint grow">{command.group}</span>
            {command.keys && <Keys keys={command.keys} />}
          </li>
        ))}
        {shown.length === 0 && <li class="menu-item muted">No command matches</li>}
      </ul>
    </Modal>
  );
}
