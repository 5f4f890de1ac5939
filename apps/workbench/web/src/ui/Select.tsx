interface SelectProps {
  value: string;
  label: string;
  choices: readonly string[];
  /** What the empty choice is called. Without it there is none. */
  blank?: string;
  onChange: (value: string) => unknown;
}

/** A list to choose from. A value that is not among the choices is shown all the same. */
export function Select({ value, label, choices, blank, onChange }: SelectProps) {
  const all = new Set([...(blank === undefined ? [] : [""]), ...choices, value]);
  return (
    <select
      class="input"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {[...all].map((choice) => (
        <option key={choice} value={choice}>
          {choice || blank}
        </option>
      ))}
    </select>
  );
}
