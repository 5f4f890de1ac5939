import { useId, useState } from "preact/hooks";

interface TextInputProps {
  value: string;
  label: string;
  placeholder?: string;
  suggestions?: readonly string[];
  /** Called at Enter or when the focus leaves, if the text has changed. */
  onCommit: (value: string) => Promise<unknown>;
}

/** A field for a value that the server keeps. It shows the server's once a change is answered. */
export function TextInput({ value, label, placeholder, suggestions, onCommit }: TextInputProps) {
  const [draft, setDraft] = useState<string>();
  const listId = useId();

  async function commit(text: string) {
    if (text.trim() !== value) {
      await onCommit(text.trim());
    }
    setDraft(undefined);
  }

  return (
    <>
      <input
        class="input"
        aria-label={label}
        autocomplete="off"
        spellcheck={false}
        list={suggestions?.length ? listId : undefined}
        placeholder={placeholder}
        value={draft ?? value}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => void commit(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Escape" && setDraft(undefined)}
      />
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </>
  );
}
