import { type Instance, refuse } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { Attack } from "./attacks/attack.ts";
import type { HuntOptions } from "./options.ts";
import { huntOrder } from "./order/hunt-order.ts";
import type { HuntPlan } from "./plan.ts";
import { type HuntResult, report } from "./report.ts";
import { search } from "./search/search.ts";
import type { Size } from "./start/random-instance.ts";
import { startHunt } from "./start/start-hunt.ts";
import { type Confirmed, confirm, SAME_RATIO, type Witness } from "./witness/confirm.ts";
import { shrink } from "./witness/shrink.ts";

/**
 * Searches for the grouping, the whole instance, the order or the member of a family on which a
 * policy does worst. A family is given as its text, and a hunt from nothing as a `Size`. Only a family keeps
 * its demand; any other hunt starts from the outcome that the seed draws.
 *
 * @throws An `InputError` for options that no instance can meet, and a `PolicyError` if the policy
 * throws or breaks a rule.
 *
 * @example
 * ```ts
 * const worst = await hunt({ left: 6, right: 3 }, "sample-greedy", { budget: 5000 });
 * ```
 */
export async function hunt(
  from: Instance | Size | Attack,
  spec: Policy | string,
  options: HuntOptions = {},
): Promise<HuntResult> {
  if ("text" in from || options.vary === "params") {
    return (await import("./family/hunt-params.ts")).huntParams(from, spec, options);
  }
  if (options.vary === "order" && options.best) {
    refuse("bad-option", "a hunt for the worst order keeps p as it is", "leave out options.best");
  }
  if (options.vary === "order") return huntOrder(from, spec, options);
  const plan = await startHunt(from, spec, options);
  const found = await search(plan);
  const confirmed = await confirm(plan, found);
  const witness =
    plan.shrinks && !plan.signal?.aborted ? await shrunk(plan, confirmed) : confirmed.worst;
  return report(plan, found, confirmed.startScore, witness);
}

/** Shrinking raises the ratio a little, but never past that of the start. */
async function shrunk(plan: HuntPlan, { worst, needsTies, ceiling }: Confirmed): Promise<Witness> {
  const tolerance = Math.max(0, Math.min(plan.tolerance, ceiling - worst.score.ratio));
  const shrinking = { ...plan, tolerance, keepsTies: needsTies };
  const witness = await shrink(shrinking, worst);
  return witness.score.ratio <= ceiling + SAME_RATIO ? witness : worst;
}
