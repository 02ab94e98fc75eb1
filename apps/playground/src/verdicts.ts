import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Verdict } from "./messages.ts";
import { create } from "./page.ts";

class VerdictWidget extends WidgetType {
  private readonly verdicts: readonly Verdict[];

  /** A line in a loop has a verdict for each round. */
  constructor(verdicts: readonly Verdict[]) {
    super();
    this.verdicts = verdicts;
  }

  toDOM(): HTMLElement {
    const { length } = this.verdicts;
    const failed = this.verdicts.filter(({ holds }) => !holds);
    const { found } = failed[0] ?? this.verdicts[0];
    const text =
      failed.length === 0
        ? `✓ holds${length > 1 ? ` all ${length} times` : ""}`
        : `✗ fails${length > 1 ? ` ${failed.length} of ${length} times` : ""}${found && `: ${found}`}`;
    const className = `verdict ${failed.length === 0 ? "holds" : "fault"}`;
    return Object.assign(create("span", text), { className, title: found });
  }
}

function decorationsFor(verdicts: readonly Verdict[], text: Text): DecorationSet {
  const byLine = new Map<number, Verdict[]>();
  for (const verdict of verdicts.filter(({ line }) => line <= text.lines)) {
    if (!byLine.get(verdict.line)?.push(verdict)) byLine.set(verdict.line, [verdict]);
  }
  const widgets = [...byLine].map(([line, ofLine]) =>
    Decoration.widget({ widget: new VerdictWidget(ofLine), side: 1 }).range(text.line(line).to),
  );
  return Decoration.set(widgets, true);
}

export const setVerdicts = StateEffect.define<readonly Verdict[]>();

/** This shows each verdict at the end of its `expect` line, until the text changes. */
export const verdictsAtLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setVerdicts));
    if (effect) return decorationsFor(effect.value, newDoc);
    return docChanged ? Decoration.none : shown;
  },
  provide: (field) => EditorView.decorations.from(field),
});
