import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { byId } from "./page.ts";
import { storedPolicy, storePolicy } from "./saved-text.ts";
import TEMPLATE from "./template.js.txt?raw";

const ROLES = tagHighlighter([
  { tag: tags.keyword, class: "role-keyword" },
  { tag: tags.comment, class: "role-comment" },
  { tag: tags.number, class: "role-number" },
  { tag: tags.string, class: "role-text" },
]);

/** The user's own policy. Text that came in a link is neither run nor kept until the reader agrees. */
export class PolicyEditor {
  private readonly view: EditorView;
  private isAgreed = true;

  constructor(onChange: () => void) {
    const changed = () => {
      if (!this.isAgreed) return;
      storePolicy(this.view.state.doc.toString());
      onChange();
    };
    const extensions = [
      lineNumbers(),
      history(),
      javascript(),
      syntaxHighlighting(ROLES),
      EditorView.lineWrapping,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Your policy, in JavaScript" }),
      EditorView.updateListener.of((update) => update.docChanged && changed()),
    ];
    this.view = new EditorView({
      doc: storedPolicy() ?? TEMPLATE,
      extensions,
      parent: byId("policy-editor"),
    });
    byId("agree").addEventListener("click", () => {
      this.setAgreed(true);
      changed();
    });
  }

  /** Undefined while it may not be run. */
  get code(): string | undefined {
    return this.isAgreed ? this.view.state.doc.toString() : undefined;
  }

  offer(code: string): void {
    if (code === this.code) return;
    this.setAgreed(false);
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: code } });
    byId<HTMLDetailsElement>("own").open = true;
  }

  private setAgreed(isAgreed: boolean): void {
    this.isAgreed = isAgreed;
    byId("consent").hidden = isAgreed;
  }
}
