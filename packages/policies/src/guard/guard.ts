import type { GuardedPolicy, GuardOptions, Policy } from "@groupmatch/core";
import { getPolicy } from "../built-in.ts";
import { withGuard } from "./with-guard.ts";

/**
 * Wraps a policy so that it keeps a guarantee against every grouping, and otherwise does as it
 * likes. A guarantee that the number of groups does not allow is refused when that number is known.
 */
export const guard = (policy: Policy | string, options: GuardOptions): GuardedPolicy =>
  withGuard(getPolicy(policy), options);
