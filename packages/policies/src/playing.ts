import { type Playing, type Policy, quote, refuse } from "@groupmatch/core";
import { configure } from "./define-policy.ts";
import type { PolicyDescription } from "./description.ts";
import { withGuard } from "./guard/with-guard.ts";

/** Gives the policy played in these ways, and in any others that it had. */
export function playedAs(policy: Policy, changes: Playing = {}): Policy {
  const { playing = {}, definition, settings } = policy;
  const { guard = playing.guard, onClock = playing.onClock, atBestP } = changes;
  const advisor =
    onClock === playing.onClock
      ? (policy.guard?.advisor ?? policy)
      : configure(definition, settings, onClock);
  const played = guard ? withGuard(advisor, guard) : advisor;
  if (!atBestP) return played;
  if (!hasChanceP(policy)) {
    const message = `the policy ${quote(played.name)} has no chance p`;
    refuse("bad-option", message, "leave out options.best");
  }
  return { ...played, guarantee: () => null, playing: { ...played.playing, atBestP } };
}

/** Gives the policy with the description's settings and ways of playing, each over any that it has. */
export function asDescribed(policy: Policy, { settings, playing }: PolicyDescription): Policy {
  return playedAs(Object.keys(settings).length > 0 ? policy.with(settings) : policy, playing);
}

export const hasChanceP = ({ definition }: Policy): boolean =>
  definition.parameters?.p?.kind === "chance";
