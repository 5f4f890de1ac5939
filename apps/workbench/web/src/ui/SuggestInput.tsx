import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Suggestion {
  /** The whole text of the field once it is chosen. */
  value: string;
  label?: string;
  detail?: string;
  /** Choosing it leads on to more suggestions, as a folder does. */
  continues?: boolean;
}

interface SuggestInputProps {
  initial: string;
  label: string;
  class?: string;
  suggest: (typed: string) => Promise<Suggestion[]> | Suggestion[];
  /** Enter or Tab was pressed, or a suggestion was clicked. */
  onCommit: (value: string, key?: KeyboardEvent) => void;
  onInput?: (value: string) => void;
  onCancel?: () => void;
  onBlur?: (value: string) => void;
}

const LIST_HEIGHT = 250;

/** A text field that takes the focus, with a list of suggestions below it. */
export function SuggestInput(props: SuggestInputProps) {
  const [typed, setTyped] = useState(props.initial);
  const [found, setFound] = useState<Suggestion[]>([]);
  const [index, setIndex] = useState(-1);
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);

  useLayoutEffect(() => input.current?.focus(), []);
  useEffect(() => {
    let wanted = true;
    // Suggestions are a convenience, so a failure to find them only leaves the list empty.
    Promise.resolve(props.suggest(typed))
      .catch(() => [])
      .then((suggestions) => wanted && setFound(suggestions));
    return () => void (wanted = false);
  }, [typed]);
  useLayoutEffect(() => {
    const box = input.current?.getBoundingClientRect();
    if (box && list.current) {
      const above = box.bottom + LIST_HEIGHT > innerHeight;
      list.current.style.minWidth = `${box.width}px`;
      list.current.style.inset = above
        ? `auto auto ${innerHeight - box.top + 4}px ${box.left}px`
        : `${box.bottom + 4}px auto auto ${box.left}px`;
      list.current.togglePopover(true);
      list.current.children[index]?.scrollIntoView({ block: "nearest" });
    }
  });

  function change(value: string) {
    setTyped(value);
    setIndex(-1);
    props.onInput?.(value);
  }

  function choose(suggestion: Suggestion | undefined, key?: KeyboardEvent) {
    if (suggestion?.continues) {
      change(suggestion.value);
    } else {
      props.onCommit(suggestion?.value ?? input.current?.value ?? "", key);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const step = event.key === "ArrowDown" ? 1 : -1;
      setIndex(Math.max(-1, Math.min(index + step, found.length - 1)));
    } else if (event.key === "Enter" || (event.key === "Tab" && props.onBlur)) {
      choose(found[index], event);
    } else if (event.key === "Escape" && props.onCancel) {
      props.onCancel();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <input
        ref={input}
        class={props.class ?? "input"}
        aria-label={props.label}
        autofocus
        autocomplete="off"
        spellcheck={false}
        value={typed}
        onInput={(event) => change(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={(event) => props.onBlur?.(event.currentTarget.value)}
      />
      {found.length > 0 && (
        <ul ref={list} popover="manual" class="suggestions" role="listbox">
          {found.map((suggestion, at) => (
            <li
              key={suggestion.value}
              role="option"
              class="menu-item"
              aria-selected={at === index}
              onMouseDown={(event) => {
                event.preventDefault();
                event.stopPropagation();
                choose(suggestion);
              }}
            >
              <code class="grow">{suggestion.label ?? suggestion.value}</code>
              <span class="faint">{suggestion.detail}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
