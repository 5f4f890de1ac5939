import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Command } from "../shell/commands";
import { attempt } from "../shell/notices";
import { Button, Keys } from "./controls";

interface ModalProps {
  class: string;
  label: string;
  /** Where its corner should be; by default it is centred. */
  at?: { x: number; y: number };
  onClose: () => void;
  children: ComponentChildren;
}

const EDGE = 8;

/** Holds the keyboard until Esc or a click outside closes it. */
export function Modal({ label, at, onClose, children, ...rest }: ModalProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    if (element && at) {
      element.style.left = `${Math.min(at.x, innerWidth - element.offsetWidth - EDGE)}px`;
      element.style.top = `${Math.min(at.y, innerHeight - element.offsetHeight - EDGE)}px`;
    }
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={rest.class}
      aria-label={label}
      onCancel={onClose}
      onPointerDown={(event) => event.target === dialog.current && onClose()}
    >
      <div>{children}</div>
    </dialog>
  );
}

const overlay = signal<VNode | null>(null);

function close(): void {
  overlay.value = null;
}

/** The place of the one open menu or dialog. */
export function Overlays() {
  return overlay.value;
}

/** Shows a dialog, whose content closes it with an answer. Esc answers undefined. */
export function showDialog<T>(
  title: string,
  content: (answer: (value?: T) => void) => ComponentChildren,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const answer = (value?: T) => {
      close();
      resolve(value);
    };
    overlay.value = (
      <Modal key={title} class="dialog" label={title} onClose={() => answer()}>
        <h2>{title}</h2>
        {content(answer)}
      </Modal>
    );
  });
}

/** Asks before an action, which the button is named after. */
export async function confirmAction(title: string, text: string, action: string): Promise<boolean> {
  const confirmed = await showDialog<boolean>(title, (answer) => (
    <>
      <p>{text}</p>
      <footer>
        <Button onClick={() => answer()}>Cancel</Button>
        <Button primary onClick={() => answer(true)}>
          {action}
        </Button>
      </footer>
    </>
  ));
  return confirmed ?? false;
}

export function askText(title: string, label: string, initial = ""): Promise<string | undefined> {
  return showDialog<string>(title, (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(String(new FormData(event.currentTarget).get("text")).trim());
      }}
    >
      <label class="field">
        {label}
        <input
          name="text"
          class="input"
          autofocus
          required
          autocomplete="off"
          spellcheck={false}
          defaultValue={initial}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <footer>
        <Button onClick={() => answer()}>Cancel</Button>
        <button class="button primary">OK</button>
      </footer>
    </form>
  ));
}

function stepFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && event.currentTarget instanceof Element) {
    event.preventDefault();
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>("button:enabled")];
    const index = items.findIndex((item) => item === document.activeElement);
    items.at((index + step) % items.length)?.focus();
  }
}

/** Opens a menu at the pointer for a right click, or else below the button. Null draws a rule. */
export function showMenu(event: MouseEvent, items: readonly (Command | null)[]): void {
  event.preventDefault();
  const box = (event.currentTarget as Element).getBoundingClientRect();
  const atPointer = event.type === "contextmenu";
  const at = atPointer
    ? { x: event.clientX, y: event.clientY }
    : { x: box.left, y: box.bottom + 4 };
  const choose = (command: Command) => {
    close();
    setTimeout(() => void attempt(command.run));
  };
  overlay.value = (
    <Modal key="menu" class="menu" label="Menu" at={at} onClose={close}>
      <div role="menu" onKeyDown={stepFocus}>
        {items.map((item) =>
          item === null ? (
            <hr />
          ) : (
            <button
              role="menuitem"
              class="menu-item"
              disabled={!(item.enabled?.() ?? true)}
              onClick={() => choose(item)}
            >
              {item.icon ? <item.icon /> : <span class="no-icon" />}
              <span class="grow">{item.title}</span>
              {item.keys && <Keys keys={item.keys} />}
            </button>
          ),
        )}
      </div>
    </Modal>
  );
}
