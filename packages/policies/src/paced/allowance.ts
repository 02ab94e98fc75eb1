/** b: the seats that `paced` allows a right vertex once this share of the run is over. */
export const allowance = (capacity: number, progress: number): number =>
  Math.floor(capacity * progress + 1 - 1 / Math.E);
