import type { RangedParameter } from "@groupmatch/dsl";
import { sliderScale } from "@groupmatch/dsl/internal";
import { byId, create } from "./page.ts";

const POSITIONS = 1000;
const DIGITS = 4;

/** Shows a slider for each parameter that has a range. The text stays the one place that holds a value. */
export class Sliders {
  private readonly onMove: (name: string, value: number) => void;
  private readonly rows = new Map<string, SliderRow>();

  constructor(onMove: (name: string, value: number) => void) {
    this.onMove = onMove;
  }

  show(parameters: readonly RangedParameter[]): void {
    const names = parameters.map(({ name }) => name);
    // The sliders are made anew only if their names change, since replacing one would end a drag on it.
    if (String(names) !== String([...this.rows.keys()])) {
      this.rows.clear();
      for (const each of parameters) this.rows.set(each.name, new SliderRow(each, this.onMove));
      byId("sliders").replaceChildren(...[...this.rows.values()].map(({ label }) => label));
    }
    for (const parameter of parameters) this.rows.get(parameter.name)?.show(parameter);
  }
}

class SliderRow {
  readonly label: HTMLLabelElement;
  private readonly input = create("input");
  private readonly output = create("output");
  private parameter: RangedParameter;

  constructor(parameter: RangedParameter, onMove: (name: string, value: number) => void) {
    const { input, output } = this;
    this.parameter = parameter;
    this.label = create("label", `${parameter.name} `);
    this.label.append(input, " ", output);
    input.type = "range";
    input.ariaLabel = parameter.name;
    input.addEventListener("input", () => {
      output.value = String(this.value);
      onMove(parameter.name, this.value);
    });
  }

  show(parameter: RangedParameter): void {
    const { input } = this;
    const { isWhole, low, high, value } = parameter;
    this.parameter = parameter;
    input.max = String(isWhole && high - low <= 100 ? high - low : POSITIONS);
    // Several positions can share a value, and the arrow keys have to get past them.
    if (this.value !== value) {
      input.valueAsNumber = sliderScale(parameter).positionOf(value) * Number(input.max);
    }
    this.output.value = String(value);
    input.ariaValueText = String(value);
  }

  private get value(): number {
    const { input, parameter } = this;
    const value = sliderScale(parameter).valueAt(input.valueAsNumber / (Number(input.max) || 1));
    const rounded = parameter.isWhole ? value : Number(value.toPrecision(DIGITS));
    return Math.min(parameter.high, Math.max(parameter.low, rounded));
  }
}
