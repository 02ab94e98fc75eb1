// A library's errors and notes name its options, as in `options.totals = "keep"`. The command shows the
// same words with its flags.
import { type Diagnostic, InputError } from "@groupmatch/core";
import type { PolicyFault } from "@groupmatch/policies";
import { COMMANDS } from "../cli/commands.ts";
import { joinOrder, shellWord } from "./command-line.ts";

/** These options of a guard have flags of other names. Any other flag is its option, in kebab case. */
const GUARD_FLAGS: Record<string, string> = {
  guarantee: "--guard",
  curve: "--guard-curve",
  start: "--guard-start",
};

/** Each pair is a library's phrase that names no option, and the words that the command shows in its place. */
const PHRASES = [
  ["pass one from definePolicy", "give your own with --policy FILE"],
  ["leave out onClock(…)", "leave out --on-clock"],
  ["use uniform arrivals", "add --arrivals uniform"],
  ["with uniform arrivals", "with --arrivals uniform"],
  ["leave one out of the family's `set`", "leave out a --set"],
  ["`left` of the size", "--left"],
  ["`right` of the size", "--right"],
];

/** An error in a weight formula has this text in the place of a file's name. */
const FORMULA = "options.weightFormula";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Text in quotes is the user's, so it is matched in order to be passed over. */
const MENTION = new RegExp(
  String.raw`${QUOTED}|(?<![\w./\\-])options\.([a-z]\w*)(?: = \[?(${QUOTED}|\d+)\]?(,(?= options\.))?)?`,
  "g",
);

/** Gives the flag of an option, with its value if it has one. */
export function flagText(option: string, value?: string | number): string {
  const kebab = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const flag = Object.hasOwn(GUARD_FLAGS, option) ? GUARD_FLAGS[option] : `--${kebab}`;
  return value === undefined ? flag : `${flag} ${shellWord(String(value))}`;
}

/**
 * Says whether `options.NAME` is a library's option, and not a file such as `options.txt` or `options.csv`. The
 * flags `--csv` and `--json` do not count, since no library has an option that chooses the output.
 */
function isOption(name: string): boolean {
  const flag = flagText(name);
  const isDeclared = Object.values(COMMANDS).some(({ flags }) =>
    flags().some(({ long }) => long === flag),
  );
  return isDeclared && name !== "csv" && name !== "json";
}

export function inFlags(text: string): string {
  const flagged = text.replace(MENTION, (all, option?: string, value?: string) =>
    option !== undefined && isOption(option) ? flagText(option, value && JSON.parse(value)) : all,
  );
  return PHRASES.reduce((whole, [phrase, flags]) => whole.replace(phrase, flags), flagged);
}

/** Gives the error as the command shows it. */
export function errorInFlags(error: InputError): InputError {
  return new InputError(...error.diagnostics.map((each) => diagnosticInFlags(each, error)));
}

function diagnosticInFlags(diagnostic: Diagnostic, error: InputError): Diagnostic {
  const { code, message, remedy } = diagnostic;
  if ("fault" in error) return { ...diagnostic, remedy: replayRemedy(error.fault as PolicyFault) };
  // These messages pass on what a user's code has thrown, and that may have options of its own.
  const isUsers = code === "policy" || code === "bad-policy";
  const place = diagnostic.place && {
    ...diagnostic.place,
    file: FORMULA === diagnostic.place.file ? inFlags(FORMULA) : diagnostic.place.file,
  };
  return {
    ...diagnostic,
    ...(place && { place }),
    message: isUsers ? message : inFlags(message),
    ...(remedy && { remedy: inFlags(remedy) }),
  };
}

function replayRemedy({ seed, order, advice }: PolicyFault): string {
  const seeding = seed === undefined ? "" : `${flagText("seed", seed)} `;
  const replay = `to replay it, use run with this instance and policy, and ${seeding}${flagText("order", joinOrder(order))}`;
  return advice ? `${advice}; ${replay}` : replay;
}
