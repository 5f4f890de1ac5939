import { CircleX, Info, Search, TriangleAlert, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, Ref } from "preact";
import type { Command } from "../shell/commands";
import { attempt } from "../shell/notices";

export type Icon = LucideIcon;

interface ButtonProps {
  icon?: Icon;
  primary?: boolean;
  disabled?: boolean;
  /** Makes the button a switch. */
  pressed?: boolean;
  title?: string;
  onClick: (event: MouseEvent) => unknown;
  children: ComponentChildren;
}

export function Button({ icon: Symbol, primary, pressed, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-pressed={pressed}
      {...rest}
    >
      {Symbol && <Symbol />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  icon: Icon;
  label: string;
  keys?: string;
  disabled?: boolean;
  pressed?: boolean;
  onClick: (event: MouseEvent) => unknown;
}

export function IconButton({ icon: Symbol, label, keys, pressed, ...rest }: IconButtonProps) {
  const title = keys ? `${label} (${keys})` : label;
  return (
    <button
      type="button"
      class="icon-button"
      title={title}
      aria-label={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Symbol />
    </button>
  );
}

export function Keys({ keys }: { keys: string }) {
  return (
    <span class="keys">
      {keys.split(/\+(?=.)/).map((key) => (
        <kbd key={key}>{key.length === 1 ? key.toUpperCase() : key}</kbd>
      ))}
    </span>
  );
}

interface SearchFieldProps {
  value: string;
  placeholder: string;
  onInput: (value: string) => void;
  inputRef?: Ref<HTMLInputElement>;
}

export function SearchField({ value, placeholder, onInput, inputRef }: SearchFieldProps) {
  return (
    <label class="search-field">
      <Search />
      <input
        ref={inputRef}
        type="search"
        spellcheck={false}
        aria-label={placeholder}
        placeholder={placeholder}
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

interface SegmentedProps<T> {
  value: T;
  choices: readonly (readonly [value: T, label: ComponentChildren])[];
  onChange: (value: T) => void;
}

/** One of a few choices, side by side. */
export function Segmented<T extends string>({ value, choices, onChange }: SegmentedProps<T>) {
  return (
    <div class="segmented" role="group">
      {choices.map(([choice, label]) => (
        <button key={choice} aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** Each severity has a shape of its own, so colour is never the only signal. */
export function SeverityIcon({ severity }: { severity: string }) {
  const Symbol = { error: CircleX, warning: TriangleAlert }[severity] ?? Info;
  return (
    <Symbol class={`severity-${severity}`} role="img" aria-hidden={false} aria-label={severity} />
  );
}

interface CardProps {
  title: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, actions, children }: CardProps) {
  return (
    <section class="card" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {actions}
      </header>
      {children}
    </section>
  );
}

/** A bar filled to a share, from 0 to 1; more is drawn as a fault. */
export function Meter({ share }: { share: number }) {
  return (
    <span class="meter" data-over={share > 1}>
      {share > 0 && <span style={{ width: `${Math.min(1, share) * 100}%` }} />}
    </span>
  );
}

/** A button for each command that has an icon. */
export function CommandButtons({ commands }: { commands: readonly Command[] }) {
  return (
    <>
      {commands.map(
        ({ id, icon, title, keys, enabled, run }) =>
          icon && (
            <IconButton
              key={id}
              icon={icon}
              label={title}
              keys={keys}
              disabled={enabled?.() === false}
              onClick={() => attempt(run)}
            />
          ),
      )}
    </>
  );
}
