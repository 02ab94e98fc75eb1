// These types read a command's arguments and flags off its declaration, as commander reads their values.
import type { Option } from "@commander-js/extra-typings";

export type AnyOption = Option<string, unknown, unknown, unknown, boolean, unknown>;

type CamelCase<Words extends string> = Words extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Words;

/** `--no-shrink` sets `shrink`, and `--left-column <name>` sets `leftColumn`. */
type NameIn<Usage> = Usage extends `${infer Flag} <${string}>`
  ? NameIn<Flag>
  : Usage extends `--no-${infer Words}`
    ? CamelCase<Words>
    : Usage extends `--${infer Words}`
      ? CamelCase<Words>
      : never;

/** A flag's value comes from its parser or its choices. Without either, it is its text, or else true. */
type ValueIn<Usage, Parsed, Choice> = [Parsed | Choice] extends [undefined]
  ? Usage extends `${string}<${string}>`
    ? string
    : boolean
  : Exclude<Parsed | Choice, undefined>;

type Described<Declared> =
  Declared extends Option<
    infer Usage,
    infer _,
    infer __,
    infer Parsed,
    infer Mandatory,
    infer Choice
  >
    ? { name: NameIn<Usage>; value: ValueIn<Usage, Parsed, Choice>; isMandatory: Mandatory }
    : never;

type Values<Flag extends { name: string; value: unknown; isMandatory: boolean }> = {
  readonly [Each in Flag as Each["name"]]?: Each["value"];
} & {
  readonly [Each in Flag as Each["isMandatory"] extends true ? Each["name"] : never]: Each["value"];
};

type Each<Made> = Made extends readonly (infer Declared)[] ? Declared : Made;

/** These are the values of the flags that some functions declare, each one flag or a list of them. */
export type FlagsFrom<Declare extends (...args: never) => unknown> = Values<
  Described<Each<ReturnType<Declare>>>
>;

/** `<files...>` is a list, `<file>` a text, and `[file]` a text that may be left out. */
export type ArgumentsIn<Usage extends string> = Usage extends `${infer First} ${infer Rest}`
  ? [...ArgumentsIn<First>, ...ArgumentsIn<Rest>]
  : Usage extends `<${string}...>` | `[${string}...]`
    ? [string[]]
    : Usage extends `<${string}>`
      ? [string]
      : Usage extends `[${string}]`
        ? [string | undefined]
        : [];
