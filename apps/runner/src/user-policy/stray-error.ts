import { InputError } from "@groupmatch/core";

/** For what a user's timer or promise throws, which no call of ours can catch. */
export const strayError = (thrown: unknown, files: readonly string[]): InputError =>
  new InputError({
    code: "policy",
    message: `${String(thrown)} was thrown outside any decision, most likely by ${files.join(" or ")}`,
    remedy: "a policy must decide at once, without promises or timers",
  });
