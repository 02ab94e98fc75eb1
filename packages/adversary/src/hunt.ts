import type { Instance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { HuntOptions } from "./options.ts";
import { type HuntResult, report } from "./report.ts";
import { search } from "./search/search.ts";
import type { Size } from "./start/random-instance.ts";
import { startHunt } from "./start/start-hunt.ts";
import { confirm } from "./witness/confirm.ts";
import { shrink } from "./witness/shrink.ts";

/** Searches for the grouping, or the whole instance, on which a policy does worst. */
export async function hunt(
  from: Instance | Size,
  spec: Policy | string,
  options: HuntOptions = {},
): Promise<HuntResult> {
  const plan = await startHunt(from, spec, options);
  const found = await search(plan);
  const { startScore, worst } = await confirm(plan, found.best);
  const witness = plan.shrinks && !plan.signal?.aborted ? await shrink(plan, worst) : worst;
  return report(plan, found, startScore, witness);
}
