import { printable } from "@groupmatch/core/internal";
import { shellWord } from "@groupmatch/policies/internal";

export const hidePasswords = (text: string): string =>
  text.replace(/(rediss?:\/\/).*@/gi, "$1***@").replace(/([?&]password=).*?(?=&|'?$)/gim, "$1***");

/** The arguments that this process was given, without some flags and their values. */
export function argumentsWithout(
  withValue: readonly string[],
  bare: readonly string[] = [],
): string[] {
  const kept: string[] = [];
  const given = process.argv.slice(2);
  for (let i = 0; i < given.length; i++) {
    const [name] = given[i].split("=", 1);
    if (withValue.includes(given[i])) i++;
    else if (!withValue.includes(name) && !bare.includes(name)) kept.push(given[i]);
  }
  return kept;
}

export const commandLine = (words: readonly string[]): string =>
  printable(["groupmatch", ...words.map(shellWord)].join(" "));
