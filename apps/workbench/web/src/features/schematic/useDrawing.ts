import { useEffect, useRef, useState } from "preact/hooks";
import { post, revision, selection, type ApiError } from "../../shell";
import type { Drawn, Lit, Location } from "./api";

export interface Drawing {
  /** The last drawing, which stays while the next is laid out, and the scene that it is of. */
  drawn?: Drawn & { at: Location };
  error?: ApiError;
  loading: boolean;
  cancelled: boolean;
  cancel: () => void;
  /** Draws a scene that is too large, or whose layout was cancelled. */
  insist: () => void;
}

export function useDrawing(at: Location, visible: boolean): Drawing {
  const scene = JSON.stringify(at);
  const [insisted, setInsisted] = useState({ scene: "", times: 0 });
  const force = insisted.scene === scene;
  const question = `${revision.value} ${force && insisted.times} ${scene}`;
  const [answer, setAnswer] = useState<
    Pick<Drawing, "drawn" | "error"> & { question?: string; cancelled?: boolean }
  >({});
  const stop = useRef(() => {});
  const loading = answer.question !== question;

  useEffect(() => {
    if (!visible || !loading) {
      return;
    }
    const control = new AbortController();
    const ticket = crypto.randomUUID();
    let isDone = false;
    stop.current = () => {
      control.abort();
      if (!isDone) {
        post("schematic/cancel", { ticket }).catch(() => undefined);
      }
    };
    post<Drawn>("schematic/draw", { at, force, ticket }, control.signal)
      .finally(() => (isDone = true))
      .then(
        (drawn) => setAnswer({ question, drawn: { ...drawn, at } }),
        (error: ApiError) => control.signal.aborted || setAnswer({ question, error }),
      );
    return stop.current;
  }, [question, visible]);

  return {
    drawn: answer.drawn,
    error: loading ? undefined : answer.error,
    loading,
    cancelled: !loading && answer.cancelled === true,
    cancel: () => {
      stop.current();
      setAnswer({ question, cancelled: true });
    },
    insist: () => setInsisted({ scene, times: insisted.times + 1 }),
  };
}

/** What the selection lights up in a drawing; undefined until the server has said. */
export function useLit(drawn: Drawing["drawn"]): Lit | undefined {
  const chosen = selection.value;
  const [answer, setAnswer] = useState<{ drawn: unknown; chosen: unknown; lit: Lit }>();
  useEffect(() => {
    if (!drawn?.svg || chosen.objects.length === 0) {
      return;
    }
    const control = new AbortController();
    post<Lit>("schematic/lit", { at: drawn.at, ...chosen }, control.signal).then(
      (lit) => setAnswer({ drawn, chosen, lit }),
      () => undefined,
    );
    return () => control.abort();
  }, [drawn, chosen]);
  return answer && answer.drawn === drawn && answer.chosen === chosen ? answer.lit : undefined;
}
