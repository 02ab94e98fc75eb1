import { type Instance, refuse } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { HuntOptions } from "./options.ts";
import { huntOrder } from "./order/hunt-order.ts";
import { type HuntResult, report } from "./report.ts";
import { search } from "./search/search.ts";
import type { Size } from "./start/random-instance.ts";
import { startHunt } from "./start/start-hunt.ts";
import { confirm, scoreAfresh } from "./witness/confirm.ts";
import { shrink } from "./witness/shrink.ts";

/** Searches for the grouping, the whole instance or the order on which a policy does worst. */
export async function hunt(
  from: Instance | Size,
  spec: Policy | string,
  options: HuntOptions = {},
): Promise<HuntResult> {
  if (options.vary === "order" && options.best) {
    refuse("bad-option", "a hunt for the worst order keeps p as it is", "leave out --best");
  }
  if (options.vary === "order") return huntOrder(from, spec, options);
  const plan = await startHunt(from, spec, options);
  const found = await search(plan);
  const { startScore, worst } = await confirm(plan, found);
  const witness =
    plan.shrinks && !plan.signal?.aborted
      ? await shrink(plan, worst, (smaller) => scoreAfresh(plan, smaller))
      : worst;
  return report(plan, found, startScore, witness);
}
