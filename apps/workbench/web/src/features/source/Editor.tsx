import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import {
  decorationFields,
  diagnosticOf,
  lineAt,
  showActions,
  showLines,
  type LineAction,
  type Lines,
  type Marker,
} from "./decorations";
import type { Document } from "./documents";
import { languageOf } from "./languages";

export interface EditorProps {
  document: Document;
  /** Lines to scroll to and mark. */
  shown?: Lines;
  markers?: readonly Marker[];
  actions?: readonly LineAction[];
  extensions?: Extension;
  /** The user has put the cursor on some lines. */
  onPick?: (lines: Required<Lines>) => void;
  viewRef: RefObject<EditorView | null>;
}

/** Replaces only the part that differs, so that the cursor and the marks stay where they are. */
function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  while (from < shorter && old[from] === text[from]) {
    from++;
  }
  let kept = 0;
  while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) {
    kept++;
  }
  if (old !== text) {
    const insert = text.slice(from, text.length - kept);
    view.dispatch({ changes: { from, to: old.length - kept, insert } });
  }
}

function createState(props: RefObject<EditorProps>, { document, extensions }: EditorProps) {
  const listener = EditorView.updateListener.of(({ state, docChanged, transactions }) => {
    if (docChanged) {
      document.text.value = state.doc.toString();
    } else if (transactions.some((change) => change.isUserEvent("select"))) {
      const { from, to } = state.selection.main;
      const endLine = state.doc.lineAt(Math.max(from, to - 1)).number;
      props.current?.onPick?.({ line: state.doc.lineAt(from).number, endLine });
    }
  });
  return EditorState.create({
    doc: document.text.peek(),
    extensions: [
      extensions ?? [],
      lintGutter(),
      lineNumbers(),
      highlightActiveLineGutter(),
      history(),
      bracketMatching(),
      highlightSelectionMatches(),
      search({ top: true }),
      syntaxHighlighting(classHighlighter),
      languageOf(document.path),
      decorationFields,
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorState.readOnly.of(!document.stored.peek().editable),
      EditorView.contentAttributes.of({ "aria-label": document.path }),
      listener,
    ],
  });
}

export function Editor(props: EditorProps) {
  const { document, shown, markers, actions, viewRef } = props;
  const frame = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const parent = frame.current ?? undefined;
    const view = new EditorView({ state: createState(latest, props), parent });
    viewRef.current = view;
    const unsubscribe = document.text.subscribe((text) => replaceText(view, text));
    return () => {
      unsubscribe();
      view.destroy();
    };
  }, [document]);

  useEffect(() => {
    const view = viewRef.current;
    view?.dispatch({ effects: showLines(view.state.doc, shown) });
    if (view && shown) {
      const anchor = lineAt(view.state.doc, shown.line).from;
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: "center" }),
      });
    }
  }, [document, shown]);

  useEffect(() => {
    const view = viewRef.current;
    if (view) {
      const { doc } = view.state;
      const diagnostics = (markers ?? []).map((marker) => diagnosticOf(doc, marker));
      view.dispatch(setDiagnostics(view.state, diagnostics), {
        effects: showActions(doc, actions ?? []),
      });
    }
  }, [document, markers, actions]);

  return <div ref={frame} class="editor" />;
}
