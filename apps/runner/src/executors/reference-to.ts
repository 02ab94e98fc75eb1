import type { Policy } from "@groupmatch/policies";
import { sourceOf } from "../io/load-policies.ts";
import type { PolicyReference } from "./messages.ts";

export const referenceTo = (policy: Policy): PolicyReference => ({
  name: policy.definition.name,
  settings: policy.settings,
  source: sourceOf(policy),
});
