import { definePolicy } from "../define-policy.ts";
import { pacedGuarantee } from "../paced/guarantee.ts";

/** The rule of Kesselheim, Radke, Tönnis and Vöcking for packing problems, with groups. */
export const paced = definePolicy({
  name: "paced",
  summary: "Allow each capacity evenly over the run, and follow the heaviest matching within that",
  start({ right, capacityOf, matching }) {
    const seen = matching("allowed");
    // Right vertices with one capacity have one allowance, which seldom changes.
    const tiers = new Map<number, { names: string[]; allowed: number }>();
    for (const name of right) {
      const tier = tiers.get(capacityOf(name)) ?? { names: [], allowed: 0 };
      tier.names.push(name);
      tiers.set(capacityOf(name), tier);
    }
    return (arrival) => {
      for (const [capacity, tier] of tiers) {
        const allowed = Math.floor(capacity * arrival.progress + 1 - 1 / Math.E);
        if (allowed > tier.allowed) for (const name of tier.names) seen.allow(name, allowed);
        tier.allowed = allowed;
      }
      seen.add(arrival);
      return arrival.propose(seen.edgesOf(arrival));
    };
  },
  guarantee: pacedGuarantee,
  guaranteeSummary: "by the capacities and bursts; near 1 with many seats",
  proof: "paced",
});
