import { quote, refuse } from "@groupmatch/core";

const MOST_VALUES = 10_001;
const DEFAULT_STEPS = 20;
const REMEDY = "write p=0.1,0.2 or p=0..1 or p=0..1:0.25";

/** Splits `--over NAME=VALUES`. */
export function parseOver(over: string): { name: string; values: string } {
  const [, name, values] = /^\s*([^=\s]+)\s*=(.+)$/.exec(over) ?? [];
  if (name === undefined) refuse("bad-option", `--over ${quote(over)} names no values`, REMEDY);
  return { name, values };
}

/**
 * Numbers and ranges between commas. A range with no step goes by 1 if `isWhole`, or in 20 steps.
 */
export function parseValues(text: string, isWhole: boolean): number[] {
  const values = text.split(",").flatMap((item) => {
    const parts = /^(.+?)(?:\.\.(.+?)(?::(.+))?)?$/.exec(item.trim())?.slice(1) ?? [""];
    const [from, to = from, step = isWhole ? 1 : (to - from) / DEFAULT_STEPS || 1] = parts.map(
      (part) => (part === undefined ? undefined : part.trim() === "" ? NaN : Number(part)),
    ) as number[];
    const count = Math.floor((to - from) / step + 1e-9) + 1;
    if (!(Number.isFinite(from + to) && step > 0 && count >= 1)) {
      refuse("bad-option", `${quote(item)} is neither a number nor a rising range`, REMEDY);
    }
    if (count > MOST_VALUES) refuseCount();
    // To 15 digits, so that three steps of 0.1 make 0.3.
    return Array.from({ length: count }, (_, i) =>
      i === 0 ? from : Number((from + i * step).toPrecision(15)),
    );
  });
  if (values.length > MOST_VALUES) refuseCount();
  return values;
}

const refuseCount = (): never =>
  refuse("limit", `the sweep goes past the limit of ${MOST_VALUES} values`, "take a longer step");
