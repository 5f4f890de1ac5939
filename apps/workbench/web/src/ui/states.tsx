import { CircleAlert, Inbox, LoaderCircle } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { Loaded } from "../shell/api";
import type { Icon } from "./controls";

interface EmptyProps {
  icon: Icon;
  title: string;
  children?: ComponentChildren;
}

/** Fills a view that has nothing to show, and says why. */
export function Empty({ icon: Symbol, title, children }: EmptyProps) {
  return (
    <div class="empty">
      <Symbol />
      <h2>{title}</h2>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Spinner() {
  return <LoaderCircle class="spinner" />;
}

interface AwaitProps<T> {
  loaded: Loaded<T>;
  children: (data: T) => ComponentChildren;
}

/** Draws an answer of the server, or that it is on its way, or why there is none. */
export function Await<T>({ loaded, children }: AwaitProps<T>) {
  if (loaded.error) {
    const { status, message } = loaded.error;
    const title = message.charAt(0).toUpperCase() + message.slice(1);
    return <Empty icon={status === 404 ? Inbox : CircleAlert} title={title} />;
  }
  if (loaded.data === undefined) {
    return (
      <div class="empty waiting" aria-busy>
        <Spinner />
      </div>
    );
  }
  return <>{children(loaded.data)}</>;
}
