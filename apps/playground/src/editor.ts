import {
  autocompletion,
  type Completion,
  type CompletionContext,
  closeBrackets,
  closeBracketsKeymap,
  insertCompletionText,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { type Action, lintKeymap, setDiagnostics } from "@codemirror/lint";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import type { Diagnostic } from "@groupmatch/core";
import type { FileReaders } from "@groupmatch/dsl";
import {
  analyse,
  completionsAt,
  highlights,
  hoverAt,
  type Problem,
  problemsOf,
} from "@groupmatch/dsl/internal";
import { knownPolicies } from "@groupmatch/policies";
import { faultText } from "./faults.ts";
import type { Verdict } from "./messages.ts";
import { byId, create } from "./page.ts";
import { setVerdicts, verdictsAtLines } from "./verdicts.ts";

/** No token spans lines, so only the lines in view need the lexer. */
function colour({ state, viewport }: EditorView): DecorationSet {
  const { from, to } = viewport;
  const spans = [...highlights(state.sliceDoc(from, Math.min(to, from + 100_000)))];
  return Decoration.set(
    spans.map(({ start, end, role }) =>
      Decoration.mark({ class: `role-${role}` }).range(from + start, from + end),
    ),
  );
}

const colouring = ViewPlugin.define(
  (view) => ({
    decorations: colour(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.decorations = colour(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const POLICIES = knownPolicies.map(({ definition }) => definition);

function complete({ state, pos, explicit }: CompletionContext, readers: FileReaders) {
  const { start, end, terms } = completionsAt(
    analyse(state.doc.toString(), readers),
    pos,
    POLICIES,
  );
  if (!explicit && start === pos && state.sliceDoc(pos - 1, pos) !== '"') return null;
  const written = state.sliceDoc(start, end);
  const options = terms
    .filter(({ label }) => label !== written)
    .map(({ label, kind, signature, about }) => ({
      label,
      detail: kind === "function" ? signature : (about ?? signature ?? kind),
      // The list is filtered by what stands before the cursor, but a choice replaces the whole word.
      apply: (view: EditorView, _: Completion, from: number, to: number) =>
        view.dispatch(insertCompletionText(view.state, label, from, to + end - pos)),
    }));
  return { from: start, options };
}

function hover({ state }: EditorView, pos: number, readers: FileReaders) {
  const term = hoverAt(analyse(state.doc.toString(), readers), pos, POLICIES);
  if (!term) return null;
  const dom = create("div", [term.signature, term.about].filter(Boolean).join("\n"));
  dom.className = "cm-term";
  return { pos: term.start, end: term.end, above: true, create: () => ({ dom }) };
}

/** Typing may have moved the fault since it was found, and the fix moves with it. */
function actionsFor({ start, end, fixes }: Problem): Action[] {
  return fixes.map(({ title, edit }) => ({
    name: title,
    apply(view, from, to) {
      if (to - from !== end - start) return;
      const shift = edit.end < start ? 0 : from - start;
      view.dispatch({
        changes: { from: edit.start + shift, to: edit.end + shift, insert: edit.text },
      });
    },
  }));
}

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-content": { caretColor: "var(--ink)", padding: "8px 0" },
  ".cm-gutters": {
    background: "var(--panel)",
    color: "var(--faint)",
    border: "none",
    paddingLeft: "4px",
  },
  ".cm-tooltip, .cm-panels": {
    background: "var(--paper)",
    color: "var(--ink)",
    borderColor: "var(--rule)",
  },
  ".cm-term": { padding: "3px 8px", whiteSpace: "pre-wrap" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--selection)",
    color: "var(--ink)",
  },
});

/** This is the editor of the instance's text. It does not bind Tab, so that the keyboard can always leave it. */
export class Editor {
  private readonly view: EditorView;

  constructor(text: string, onChange: () => void, readers: FileReaders) {
    const extensions = [
      lineNumbers(),
      history(),
      closeBrackets(),
      colouring,
      hoverTooltip((view, pos) => hover(view, pos, readers)),
      verdictsAtLines,
      theme,
      EditorView.lineWrapping,
      autocompletion({ override: [(context) => complete(context, readers)], icons: false }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "The instance, in the .gm language" }),
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
      // A dropped file is the page's to open, not text to insert.
      EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
    ];
    this.view = new EditorView({ doc: text, extensions, parent: byId("editor") });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the whole text, as one step that Undo takes back. */
  replace(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({
      changes,
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  /** Changes only the part that differs, so that the cursor and the scrolling stay. */
  adjust(text: string): void {
    const before = this.text;
    const shorter = Math.min(before.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === text[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const insert = text.slice(head, text.length - tail);
    this.view.dispatch({ changes: { from: head, to: before.length - tail, insert } });
  }

  undo(): boolean {
    return undo(this.view);
  }

  showVerdicts(verdicts: readonly Verdict[]): void {
    this.view.dispatch({ effects: setVerdicts.of(verdicts) });
  }

  showFaults(diagnostics: readonly Diagnostic[]): void {
    const { view } = this;
    const marks = problemsOf(this.text, diagnostics).map((problem, i) => ({
      from: problem.start,
      to: problem.end,
      severity: problem.severity,
      message: faultText(diagnostics[i]),
      actions: actionsFor(problem),
    }));
    view.dispatch(setDiagnostics(view.state, marks));
    const items = marks.map(({ from, message, severity }) => {
      const [item, button] = [create("li"), create("button", message)];
      button.className = severity;
      button.addEventListener("click", () => {
        view.dispatch({
          selection: { anchor: Math.min(from, view.state.doc.length) },
          scrollIntoView: true,
        });
        view.focus();
      });
      item.append(button);
      return item;
    });
    byId("faults").replaceChildren(...items);
  }
}
