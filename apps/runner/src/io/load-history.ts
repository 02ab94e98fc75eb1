import { createHash } from "node:crypto";
import type { PackedInstance } from "@groupmatch/core";
import { forecast, type Policy, type PolicyDefinition } from "@groupmatch/policies";
import type { InputFlags } from "../cli/flags.ts";
import { loadProgram } from "./load-instance.ts";

const histories = new WeakMap<PolicyDefinition, { instance: PackedInstance; hash: string }>();

export const historyOf = (policy: Policy) => histories.get(policy.definition);

/** The history is read under the same flags as the instance, apart from those that set it up. */
export async function loadForecast(file: string, flags: InputFlags): Promise<Policy> {
  const { instance } = await loadProgram(file, { ...flags, set: undefined, arrivals: undefined });
  const { graph, groups, leftNames, rightNames } = instance;
  const hash = createHash("sha256").update(JSON.stringify([leftNames, rightNames]));
  for (const column of [graph.firstEdge, graph.edgeRight, graph.edgeWeight, groups.partOf])
    hash.update(column);
  const policy = forecast(instance);
  histories.set(policy.definition, { instance, hash: hash.digest("hex") });
  return policy;
}
