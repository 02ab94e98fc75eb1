import { InvalidArgumentError, Option } from "@commander-js/extra-typings";
import { READ_FORMATS, type ReadOptions, TIME_UNITS } from "@groupmatch/formats";
import { DEFAULT_STEP_LIMIT } from "../user-policy/source.ts";
import type { AnyOption, FlagsFrom } from "./flag-types.ts";

function toNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

const toWhole = (least: number, most: number) => (text: string) => {
  const value = toNumber(text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InvalidArgumentError(
    `Give a whole number from ${least}${most < 2 ** 32 ? ` to ${most}` : ""}.`,
  );
};

function toSeconds(text: string): number {
  if (toNumber(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}

function toDelimiter(text: string): string {
  const delimiter = text === "tab" || text === "\\t" ? "\t" : text;
  if (delimiter.length === 1 && !/["\r\n]/.test(delimiter)) return delimiter;
  throw new InvalidArgumentError("Give one character, or the word tab.");
}

function toDrops(text: string, earlier: ReadOptions["drop"] = []): ReadOptions["drop"] {
  const kinds = text.split(/[,|]/);
  if (kinds.every((kind) => kind === "missing" || kind === "negative"))
    return [...earlier, ...kinds];
  throw new InvalidArgumentError("Give missing, negative or missing,negative.");
}

function toValues(text: string, earlier: ReadOptions["values"] = {}): ReadOptions["values"] {
  const pairs = text.split(",").map((pair) => /^\s*(.+?)\s*=\s*([^\s=]+)\s*$/.exec(pair) ?? []);
  const entries = pairs.map(([, word, weight]) => [word, Number(weight)] as const);
  if (entries.every(([, weight]) => Number.isFinite(weight))) {
    return { ...earlier, ...Object.fromEntries(entries) };
  }
  throw new InvalidArgumentError("Give each word its number, as in eager=3,never=0.");
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** Lists flags as a tuple, since the type of an array would forget which flags it holds. */
export const all = <Options extends readonly AnyOption[]>(...options: Options) => options;

/** Lists flags that the help shows under one heading. */
function under<Options extends readonly AnyOption[]>(heading: string, ...options: Options) {
  for (const option of options) option.helpGroup(heading);
  return options;
}

/** Declares a flag that may be given only once, since a second use would silently undo the first. */
export const once = <Usage extends string>(flags: Usage, about: string) =>
  new Option(flags, about).argParser((value: string, earlier: string | undefined): string => {
    if (earlier === undefined) return value;
    throw new InvalidArgumentError("Give it once.");
  });
export const list = <Usage extends string>(flags: Usage, about: string) =>
  new Option(flags, about).argParser(repeated);
export const text = <Usage extends string>(flags: Usage, about: string) => new Option(flags, about);
export const real = <Usage extends string>(flags: Usage, about: string) =>
  new Option(flags, about).argParser(toNumber);
export const whole = <Usage extends string>(
  flags: Usage,
  about: string,
  least = 1,
  most = Number.MAX_SAFE_INTEGER,
) => new Option(flags, about).argParser(toWhole(least, most));
export const choice = <Usage extends string, const Choices extends readonly string[]>(
  flags: Usage,
  about: string,
  choices: Choices,
) => new Option(flags, about).choices(choices);

export const ownPolicy = (about: string) =>
  all(
    new Option(
      "--policy <policy>",
      `NAME, NAME:key=value, NAME+guard=G, a .ts/.js file or a program; ${about}`,
    ).argParser(repeated),
    new Option(
      "--step-limit <seconds>",
      `for one decision of your policy (default: ${DEFAULT_STEP_LIMIT})`,
    ).argParser(toSeconds),
  );
export const policy = (about: string) =>
  all(
    ...ownPolicy(about),
    real("--guard <guarantee>", "wrap each policy so that it keeps this ratio").conflicts(
      "guardCurve",
    ),
    new Option(
      "--guard-curve <a1,...,aq>",
      "or by the chance that a seat is held after each step",
    ).argParser((values) => values.split(",").map(toNumber)),
    real(
      "--guard-start <share>",
      "from 0 to 1: how late the guard starts to release (default: 0.25)",
    ),
    text(
      "--history <file>",
      "for lookahead and forecast: an earlier instance with the same right vertices",
    ),
  );
export const onClock = () =>
  text("--on-clock", "tell policies and the guard the clock, and not the number of groups");
export const order = () =>
  text("--order <order>", "time, file, g1,g2,... or a JSON list (default: random)");
export const seed = () => whole("--seed <n>", "fixes every random draw (default: 1)", 0);
export const workers = () =>
  whole("--workers <n>", "threads (default: one a core, for long work)", 1, 256);
export const queue = () => text("--queue <url>", "send the jobs to workers through redis://HOST");
export const report = () =>
  text("--report <file>", "also write a page with figures, or its first figure as .svg");
export const json = () => text("--json", "print JSON");
export const capacity = () =>
  whole("--capacity <n>", "of each right vertex that has none of its own");
export const trials = () => whole("--trials <n>", "sample this many orders");

export const draws = () =>
  whole("--draws <n>", "score the mean over this many draws of a random .gm file");
export const csv = () => text("--csv", "print CSV").conflicts("json");

export const scoring = () =>
  all(
    text("--exact", "score exactly (default: where that is quick)").conflicts([
      "trials",
      "precision",
    ]),
    trials().conflicts("precision"),
    real("--precision <width>", "sample until the 95% interval is this narrow"),
  );

/** Declares the flags that say how a data file is read. */
export const reading = (heading: string) =>
  under(
    heading,
    choice("--format <format>", "the default goes by name or content", ["gm", ...READ_FORMATS]),
    text("--left-column <name>", "the column of left vertices, by heading or number"),
    text("--right-column <name>", "the column of right vertices"),
    text("--weight-column <name>", "the column or attribute of weights"),
    text("--group-column <name>", "the column or attribute to group by"),
    text("--capacity-column <name>", "the column or attribute of capacities"),
    text("--capacities <file>", "a second table, of right vertices and their capacities"),
    text("--time-column <name>", "with --window: group by this column's times"),
    text("--window <length>", "a number or, for dates, 90s, 15m, 2h, 1d"),
    choice("--time-unit <unit>", "what a bare number in the time column counts", TIME_UNITS),
    choice("--date-order <order>", "settles dates such as 03/04/2026", [
      "day-first",
      "month-first",
    ]),
    text("--unit-weights", "give every edge the weight 1"),
    text("--weight-formula <formula>", "such as 'fare - 10 * km'; a matrix's cell is value"),
    new Option(
      "--values <word=weight,…>",
      "such as eager=3,never=0; yes is 1 and no is 0",
    ).argParser(toValues),
    list("--ignore-column <name>", "leave a column out before the layout is judged; repeats"),
    new Option(
      "--drop <kind>",
      "leave out edges that are missing a weight or name, or negative; repeats",
    ).argParser(toDrops),
    choice("--repeats <rule>", "what a pair that is listed twice weighs", ["sum", "max"]),
    text("--left-vertex <name>", "read an undirected graph, with this vertex on the left"),
    text("--sheet <name>", "of a workbook, by name or number"),
    choice("--decimal <mark>", "settles numbers such as 1,234", ["point", "comma"]),
    new Option("--delimiter <character>", "between cells").argParser(toDelimiter),
    choice("--labels <sides>", "where a matrix has labels", ["none", "rows", "columns", "both"]),
    choice("--totals <what>", "for a last row or column that may be totals", ["drop", "keep"]),
    text("--encoding <name>", "such as windows-1250"),
  );

const INPUT = "Reading the file:";
export const input = () =>
  all(
    ...under(
      INPUT,
      list("--set <name=value>", "set a parameter of a .gm file; repeats"),
      text("--arrivals <model>", "another arrival model, such as 'mallows(0.9)'"),
      whole("--demand <n>", "this many arrivals, each a copy of a uniformly chosen group", 0),
      capacity(),
    ),
    ...reading(INPUT),
  );

/** Declares the flags that a command takes if its jobs can go to other machines. */
export const longWork = () => all(seed(), workers(), queue(), report(), json(), ...input());

// Code that several commands share takes these parts of their flags.
export type InputFlags = FlagsFrom<typeof input>;
export type PolicyFlags = FlagsFrom<typeof policy | typeof onClock>;
export type CommonFlags = InputFlags & PolicyFlags & FlagsFrom<typeof longWork | typeof order>;
export type ScoringFlags = CommonFlags & FlagsFrom<typeof scoring>;
