export const indexNames = (names: readonly string[]): Map<string, number> =>
  new Map(names.map((name, index) => [name, index]));
