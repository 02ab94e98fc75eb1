import { quote, refuse } from "@groupmatch/core";
import { demandCount } from "../draft/limits.ts";
import type { HuntOptions } from "../options.ts";
import { STRATEGIES } from "../search/strategies.ts";

/** Checks the options of the search and of shrinking. `limitsOf` checks those of the adversary's freedom. */
export function checkOptions({ time, budget, chains, strategy, tolerance }: HuntOptions): void {
  demandCount("options.budget", budget);
  demandCount("options.chains", chains, 1024);
  if (time !== undefined && !(time > 0)) {
    refuse("bad-option", `options.time cannot be ${time}`, "give a number of seconds above 0");
  }
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < 1)) {
    refuse(
      "bad-option",
      `options.tolerance cannot be ${tolerance}`,
      "use a number from 0 to below 1",
    );
  }
  const builtIn = ["exhaustive", ...Object.keys(STRATEGIES)];
  if (typeof strategy === "string" && !builtIn.includes(strategy)) {
    refuse(
      "bad-option",
      `there is no strategy ${quote(strategy)}`,
      `use one of: ${builtIn.join(", ")}`,
    );
  }
  if (
    typeof strategy === "object" &&
    (typeof strategy?.step !== "function" ||
      typeof strategy.name !== "string" ||
      builtIn.includes(strategy.name))
  ) {
    refuse(
      "bad-option",
      "a strategy needs a name of its own and a `step` function",
      "write { name, step(search) { … } }",
    );
  }
}

/** Refuses the first of these options that is set, since a hunt that varies `what` has no use for it. */
export function refuseUnused(
  options: HuntOptions,
  keys: readonly (keyof HuntOptions)[],
  what: string,
): void {
  const unused = keys.find((key) => options[key] !== undefined && options[key] !== false);
  if (unused === undefined) return;
  refuse("bad-option", `options.${unused} does nothing while only ${what}`, "leave it out");
}

/** These options limit the groups and weights or resume a search, and hunts over orders or parameters refuse them. */
export const OF_CHAIN_HUNTS = [
  "groups",
  "maxSize",
  "addLeft",
  "addRight",
  "maxDegree",
  "minWeight",
  "maxWeight",
  "weights",
  "resume",
] as const;
