import { seeksBestP } from "@groupmatch/evaluate/internal";
import type { Policy } from "@groupmatch/policies";
import { historyOf } from "../io/load-history.ts";
import { sourceOf } from "../io/load-policies.ts";
import type { PolicyReference } from "./messages.ts";

export const referenceTo = (policy: Policy): PolicyReference => ({
  name: policy.definition.name,
  settings: policy.settings,
  source: sourceOf(policy),
  guard:
    policy.guard &&
    (policy.guard.curve ? { curve: policy.guard.curve } : { guarantee: policy.guard.guarantee }),
  seeksBestP: seeksBestP(policy),
  history: historyOf(policy)?.instance,
});
