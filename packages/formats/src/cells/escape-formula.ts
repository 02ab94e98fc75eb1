// A spreadsheet runs a cell that starts like a formula. An apostrophe in front keeps it text.
const FORMULA = /^'*[=+\-@\t\r]/;

export const escapeFormula = (name: string): string => (FORMULA.test(name) ? `'${name}` : name);

export const unescapeFormula = (cell: string): string =>
  cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
