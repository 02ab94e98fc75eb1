import { existsSync } from "node:fs";
import { relative } from "node:path";
import { printable, quote } from "@groupmatch/core";
import { shipped } from "../shipped.ts";

export const hidePasswords = (text: string): string =>
  text.replace(/(rediss?:\/\/).*@/gi, "$1***@").replace(/([?&]password=).*?(?=&|'?$)/gim, "$1***");

/** Quotes a word if a POSIX shell would not read it as it stands. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Writes an order as `--order` takes it. Commas inside brackets need no quotes: `v[1,2]`. */
export function joinOrder(order: readonly string[]): string {
  const plain = order.every((name) => /^[\w.:-]+(\[[\d,-]+\])?$/.test(name));
  return plain ? order.join(",") : `[${order.map(quote).join(",")}]`;
}

/** Gives the arguments of this process, without some flags and their values. */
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

/** Gives each use of one flag among this process's arguments, with its value. */
export const argumentsFor = (flag: string): string[] =>
  process.argv.filter((word, i, all) => all[i - 1] === flag || word.split("=", 1)[0] === flag);

/** Gives the words that this user types to start groupmatch in this folder. */
export function launcher(): string {
  const { npm_lifecycle_event: script, npm_package_name: project } = process.env;
  if (script !== "start" || project !== "groupmatch") {
    if (/node_modules.\.bin/.test(process.argv[1])) return "npx groupmatch";
    // pnpm starts the installed file itself and not a link to it.
    const isInstalled = process.argv[1].includes("node_modules");
    const isRunByPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
    return isInstalled && isRunByPnpm ? "pnpm exec groupmatch" : "groupmatch";
  }
  // Without -s, npm prints a banner into the results. Without --prefix, it takes the nearest package.
  const clone = relative(".", shipped("../../.."));
  return `npm start -s ${clone && `--prefix ${shellWord(clone)} `}--`;
}

export const commandLine = (words: readonly string[], start = launcher()): string =>
  printable([start, ...words.map(shellWord)].join(" "));

/** Rewrites an example command, written for the clone's top folder, so that it runs in the current folder. */
export function exampleLine(text: string): string {
  const own = shipped("examples");
  const folder = existsSync("examples/hubs.gm") ? "examples" : relative(".", own);
  const shortest = shellWord(folder.length < own.length ? folder || "." : own);
  return `  ${launcher()} ${text.replaceAll("examples/", () => `${shortest}/`)}`;
}

/**
 * Writes the order of a run that this process has played, so that `run --order` plays it again. The word
 * `file` before the copies of a demand says that its lines come in order, which a policy is told.
 */
export function orderToReplay(order: readonly string[], hasDemand: boolean): string {
  const isInOrder = /[= ]file$/.test(argumentsFor("--order").join(" "));
  return joinOrder(isInOrder && hasDemand ? ["file", ...order] : order);
}
