import { type ArrivalModel, randomStreams } from "@groupmatch/core";
import { checkArrivalModel } from "@groupmatch/core/internal";
import { indexNames } from "../index-names.ts";
import { orderLaw } from "./order-law.ts";

/** The order that was asked for, or else the seed's, as indices into `names`. */
export function chooseOrder(
  names: readonly string[],
  model: ArrivalModel,
  seed: number,
  asked: readonly string[] | undefined,
): Int32Array {
  const order = new Int32Array(names.length);
  if (asked === undefined) {
    orderLaw(model, names).draw(order, randomStreams(seed, "order")(0));
  } else {
    checkArrivalModel({ kind: "orders", orders: [{ weight: 1, groups: asked }] }, names);
    const index = indexNames(names);
    order.set(asked.map((name) => index.get(name) as number));
  }
  return order;
}
