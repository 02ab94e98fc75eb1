import type { RangedParameter } from "./family.ts";

/** Lays a parameter's range out on the positions from 0 to 1. */
export interface RangeScale {
  valueAt(position: number): number;
  positionOf(value: number): number;
}

function scaleBy(
  { low, high, isWhole }: RangedParameter,
  forth: (value: number) => number,
  back: (point: number) => number,
): RangeScale {
  const [first, last] = [forth(low), forth(high)];
  return {
    valueAt(position) {
      if (position <= 0 || position >= 1) return position <= 0 ? low : high;
      const value = back((1 - position) * first + position * last);
      return Math.min(high, Math.max(low, isWhole ? Math.round(value) + 0 : value));
    },
    // Halves, since the width of a range can be past the largest number.
    positionOf: (value) =>
      first === last ? 0 : (forth(value) / 2 - first / 2) / (last / 2 - first / 2),
  };
}

const unchanged = (value: number): number => value;

export const linearScale = (parameter: RangedParameter): RangeScale =>
  scaleBy(parameter, unchanged, unchanged);

/** By orders of magnitude. A range that holds 0 has endlessly many, so below `finest` it is linear. */
export function logarithmicScale(parameter: RangedParameter, finest: number): RangeScale {
  const unit = leastMagnitude(parameter) || finest;
  const unitLog = Math.log(unit);
  const pointOf = (size: number) => (size < unit ? size / unit : 1 + Math.log(size) - unitLog);
  const sizeAt = (point: number) => (point < 1 ? point * unit : Math.exp(point - 1 + unitLog));
  return scaleBy(
    parameter,
    (value) => Math.sign(value) * pointOf(Math.abs(value)),
    (point) => Math.sign(point) * sizeAt(Math.abs(point)),
  );
}

/** The scale that suits a slider: logarithmic where the range spans over two orders of magnitude. */
export function sliderScale(parameter: RangedParameter): RangeScale {
  const greatest = Math.max(-parameter.low, parameter.high);
  const isWide = greatest > 100 * (leastMagnitude(parameter) || 1);
  return isWide ? logarithmicScale(parameter, 1) : linearScale(parameter);
}

const leastMagnitude = ({ low, high }: RangedParameter): number => Math.max(0, low, -high);
