import { InputError } from "@groupmatch/core";
import type { Policy } from "../policy.ts";
import { LiveReferee } from "./live-referee.ts";

/** Whether a built-in policy asks for the number of groups at its start, and so cannot run on a clock. */
export function needsCount(policy: Policy): boolean {
  try {
    new LiveReferee(policy, { right: [], horizon: 1 }, 1);
    return false;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics[0].code === "bad-setting";
  }
}
