import { quote } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";
import { tableFor } from "../informed/value-table.ts";
import { UnfitInput } from "../referee/violation.ts";

/** This is the best policy that knows the demand, so no other can score above it. */
export const bestOnline = definePolicy({
  name: "best-online",
  summary: "Knowing the demand, take what gives the most weight now and in expectation later",
  start({ demand, capacityOf }) {
    if (!demand) {
      throw new UnfitInput({
        code: "no-demand",
        message: "best-online needs a demand, and there is none",
        remedy: "state one in the file or with options.demand, or use lookahead",
      });
    }
    const table = tableFor({ demand, capacityOf });
    const { stages, strides, lineOf } = table.shape;
    let stage = stages - 1;
    return (arrival) => {
      const line = lineOf[arrival.line ?? 0];
      if (!table.nextLines(stage, demand.inOrder).some(([next]) => next === line)) {
        throw new UnfitInput({
          code: "bad-order",
          message: `best-online was told the order of the lines, and ${quote(arrival.group)} comes out of its turn`,
          remedy: "let the groups come in the order of their lines, or leave the order random",
        });
      }
      stage -= strides[line];
      return arrival.propose(table.bestEdges(arrival, stage));
    };
  },
});
