import { quote } from "@groupmatch/core";
import { isNumber } from "../cells/numbers.ts";
import type { ReadOptions } from "../options.ts";

/** These are the usual headings of an edge's two ends. Our own pair comes first. */
const ENDS = [
  ["left", "right"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["origin", "destination"],
  ["row", "col"],
  ["row", "column"],
  ["node1", "node2"],
  ["var1", "var2"],
];

export const fold = (heading: string): string => heading.trim().toLowerCase();

/** Two headings name one kind of vertex if they differ only as `Workers` and `worker_id` do. */
export function areOfOneKind(heading: string, other = ""): boolean {
  const [own, others] = [heading, other].map((it) =>
    fold(it).replace(/s?([\s_.-]*(id|name|no\.?|nr|number|#))?s?$/, ""),
  );
  return own !== "" ? own === others : heading !== "" && fold(heading) === fold(other);
}

export const isWeightHeading = (heading: string): boolean =>
  /^(weights?|values?|score|w|wt|freq|amount|bid|price|fare|pay|wage|profit|reward|revenue|rating|utility|gain|payoff)$/i.test(
    heading,
  );

export const isIdHeading = (heading: string): boolean =>
  /(^|[\s_.-])(id|Id|ID)$|[a-z]I[dD]$/.test(heading);

/** People write such a heading in a matrix's corner: a kind of vertex, or two parted by a slash. */
export const isCornerHeading = (heading: string): boolean =>
  isIdHeading(heading) ||
  /\p{L}\s*[/\\]\s*\p{L}{2}/u.test(heading) ||
  /^(who|name|left|row|index|label|person|people|user|customer|agent|worker|employee|student|reviewer|paper|task|job|item|request|order|rider|driver|bidder|buyer|query|advertiser|project)s?$/i.test(
    heading,
  );

/** A spreadsheet, pandas or R gives such a heading to a row or a column of totals. */
export const isTotalHeading = (heading: string): boolean =>
  /^((grand|row|column|col|sub)[ -]?)?(totals?|sums?|all|margins?|mean|average|avg|max|maximum):?$|^total \p{L}+$|^Σ$/iu.test(
    heading,
  );

/** Says whether a heading of totals can mean a sum. A mean or a maximum is none, and Max is also a name. */
export const isSumHeading = (heading: string): boolean =>
  isTotalHeading(heading) && !/mean|average|avg|max/i.test(heading);

export const isOurCapacityHeading = (heading: string): boolean => /^capacit(y|ies)$/i.test(heading);

/** People give such a heading to the number of left vertices that a right vertex takes. */
export const isCapacityHeading = (heading: string): boolean =>
  /^((max(imum)?\.?|no\.? of|number of|#|available)[\s_-]*)?(capacit(y|ies|é)|capacidad|kapazität|quotas?|limits?|seats|slots|places|spots|vacancies|openings|positions|supply|demand)(\s*\(.*\))?:?$/i.test(
    heading,
  ) || /^max(imum)?[\s_-]*(load|papers|tasks|jobs|students|reviews|size|count)$/i.test(heading);

/** Says whether the heading ends in the word "capacity" after one or two others, as "stated capacity" does. */
const endsInCapacity = (heading: string): boolean =>
  /^(\p{L}+[\s_.-]){1,2}capacit(y|ies)$/iu.test(heading);

/** Says whether a matrix's row or column with this label may hold capacities. `totals: "keep"` makes it a vertex. */
export const mayHoldCapacities = (heading: string, { totals }: ReadOptions): boolean =>
  totals !== "keep" && (isCapacityHeading(heading) || endsInCapacity(heading));

export const isBudgetHeading = (heading: string): boolean =>
  /budget|spend|money|funds|\p{Sc}/iu.test(heading);

export const isRemarkHeading = (heading: string): boolean =>
  /^(remarks?|notes?|comments?|memo|description|reason|details?|info)$/i.test(heading);

/** Says whether the heading names a ranked choice, as "Choice 1", "2nd preference" and "first wish" do. */
export const isChoiceHeading = (heading: string): boolean =>
  /^((\d+(st|nd|rd|th|\.)?|first|second|third|fourth|fifth)[\s_-]*(choice|pref|preference|wish|pick)|(choice|pref|preference|wish|pick|rank|priority)[\s_#.-]*\d+)$/i.test(
    heading,
  );

/** Says whether the headings are numbered alike, as "t1", "t2" and "t3" are. Default names such as "V1" do not count. */
export function isSeries(headings: readonly string[]): boolean {
  const stems = headings.map((heading) => /^(\D+)\d+\W?$/.exec(heading)?.[1]);
  const [stem] = stems;
  const isDefault = /^_?(v|x|c|f|col|column|var|field|unnamed|option)\W*_?$/i.test(stem ?? "");
  return stems.length > 1 && stem !== undefined && !isDefault && new Set(stems).size === 1;
}

/** Gives the headings of the left and right column, if the cells hold both. A column's number is no heading. */
export function endsIn(cells: readonly string[], options: ReadOptions = {}): string[] | undefined {
  const [leftColumn, rightColumn] = [options.leftColumn, options.rightColumn].map((given) =>
    /^\d+$/.test(given ?? "") ? undefined : given,
  );
  const folded = cells.map(fold);
  const pairs = ENDS.map(([left, right]) => [leftColumn ?? left, rightColumn ?? right]);
  // A row that holds a number is an edge, even one from "from" to "to".
  return pairs
    .slice(0, cells.some(isNumber) ? 1 : undefined)
    .find((pair) => pair.every((name) => folded.includes(fold(name))));
}

/** Gives the headings or numbers by which the options choose columns. */
export const chosenColumns = (options: ReadOptions): string[] =>
  [
    options.leftColumn,
    options.rightColumn,
    options.weightColumn,
    options.groupColumn,
    options.capacityColumn,
    options.timeColumn,
  ].filter((given) => given !== undefined);

/** Says whether `given` can be the number of one of `width` columns. */
export const isColumnNumber = (given: string, width: number): boolean =>
  /^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= width;

export const namesEnds = (cells: readonly string[], options?: ReadOptions): boolean =>
  endsIn(cells, options) !== undefined;

const MOST_LISTED = 12;

export function listed(cells: readonly string[]): string {
  const shown = cells.slice(0, MOST_LISTED).map((cell) => quote(cell.slice(0, 30)));
  return (
    shown.join(", ") + (cells.length > MOST_LISTED ? ` and ${cells.length - MOST_LISTED} more` : "")
  );
}
