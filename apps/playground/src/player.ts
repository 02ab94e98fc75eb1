import type { Edge } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import { instanceFigure } from "@groupmatch/report";
import { counted, edgesText, sizeText } from "@groupmatch/report/internal";
import type { Reply } from "./messages.ts";
import { byId, show } from "./page.ts";

type Shown = Reply & { kind: "instance" };

/** Draws the graph, and steps through one run on it. */
export class Player {
  private shown: Shown | undefined;
  private openingStep: number | undefined;
  private readonly slider = byId<HTMLInputElement>("step");

  constructor() {
    this.slider.addEventListener("input", () => this.draw());
    byId("back").addEventListener("click", () => this.move(-1));
    byId("next").addEventListener("click", () => this.move(1));
    addEventListener("resize", () => this.draw());
  }

  show(shown: Shown): void {
    this.shown = shown;
    this.slider.max = String(shown.run.steps.length);
    this.slider.valueAsNumber = this.openingStep ?? this.slider.valueAsNumber;
    this.openingStep = undefined;
    const { instance, opt } = shown;
    const opening = instance.drawnFrom
      ? "The scores are over the whole demand. This is the outcome of the seed: "
      : "";
    show("size", `${opening}${sizeText(instance)}. OPT = ${tidy(opt)}.`);
    this.draw();
  }

  /** The next run that is shown opens at this step. */
  openAt(step: number): void {
    this.openingStep = step;
  }

  private move(by: number): void {
    this.slider.valueAsNumber += by;
    this.draw();
  }

  private draw(): void {
    if (!this.shown) return;
    const { instance, run } = this.shown;
    const count = this.slider.valueAsNumber;
    const steps = count === 0 ? undefined : run.steps.slice(0, count);
    const { svg, caption } = instanceFigure(instance, {
      steps,
      width: Math.max(300, byId("graph").clientWidth),
    });
    // The SVG is safe to insert, since the browser's own serialiser has escaped every name in it.
    byId("graph").innerHTML = svg;
    show("caption", caption);
    show("story", story(this.shown, count));
    // Setting `disabled` instead would drop the keyboard's focus at the last step.
    byId("back").ariaDisabled = String(count === 0);
    byId("next").ariaDisabled = String(count === run.steps.length);
  }
}

const tidy = (weight: number): number => Number(weight.toPrecision(12));

function story({ run: { steps }, opt }: Shown, count: number): string {
  if (count === 0) {
    return "Step through one random order to see what the policy does with each group.";
  }
  const { group, time, skipped, accepted, blocked, released, overridden } = steps[count - 1];
  const won = sum(
    steps.slice(0, count).flatMap((step) => step.accepted.map((edge) => edge.weight)),
  );
  const listed = (verb: string, edges: Edge[]) =>
    edges.length === 0 ? "" : ` ${verb}: ${edgesText(edges)}.`;
  const proposals = accepted.length + blocked.length;
  const fate = skipped
    ? "was skipped."
    : `proposed ${proposals === 0 ? "nothing" : proposals === 1 ? "one edge" : `${proposals} edges`}.${listed("Accepted", accepted)}${listed("Blocked", blocked)}`;
  const when = time === undefined ? "" : `, at time ${time.toPrecision(3)}`;
  const guarding = released
    ? ` The guard released ${counted(sum(Object.values(released)), "seat")}${overridden ? ", and overrode the policy" : ""}.`
    : "";
  return `Arrival ${count} of ${steps.length}${when}: ${group} ${fate}${guarding} Won so far: ${tidy(won)} of ${tidy(opt)}.`;
}
