import type { Place, Policy } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";
import { describePolicy } from "../description.ts";
import { asDescribed } from "../playing.ts";
import { CODE, type PolicyCode } from "../policy-code.ts";
import { Stall, toViolation, type Violation } from "./violation.ts";

const LOOPS_BETWEEN_LOOKS = 64;

/** Ends a decision that takes too long, in a policy whose loops have been made to call `onLoop`. */
export class StepLimit {
  private readonly mostSeconds: number;
  private seconds: number;
  private readonly advice: string;
  private isDeciding = false;
  private loopsLeft = 0;
  /** This is when the clock was first read in this decision. Most decisions end before it is read at all. */
  private began: number | undefined;
  /** The stall is kept here so that it can be thrown again, in case the policy catches it. */
  private violation: Violation | undefined;

  constructor(seconds: number, advice: string) {
    this.advice = advice;
    this.mostSeconds = seconds;
    this.seconds = seconds;
  }

  readonly lowerTo = (seconds: number): void => {
    this.seconds = Math.min(this.mostSeconds, seconds);
  };

  readonly onLoop = (): void => {
    if (--this.loopsLeft > 0) return;
    this.loopsLeft = LOOPS_BETWEEN_LOOKS;
    if (!this.isDeciding) return;
    this.began ??= performance.now();
    if (performance.now() - this.began < this.seconds * 1e3) return;
    this.loopsLeft = 0;
    this.violation ??= new Stall(`did not decide within ${Number(this.seconds.toPrecision(6))} s`, {
      advice: this.advice,
    });
    throw this.violation;
  };

  timed<Input, Output>(work: (input: Input) => Output, input: Input): Output {
    this.isDeciding = true;
    this.loopsLeft = LOOPS_BETWEEN_LOOKS;
    this.began = undefined;
    this.violation = undefined;
    try {
      const output = work(input);
      if (this.violation) throw this.violation;
      return output;
    } finally {
      this.isDeciding = false;
    }
  }
}

/** Gives the policy with each decision timed. `placeOf` finds the line of what the policy throws. */
export function underLimit(
  policy: Policy,
  limit: StepLimit,
  placeOf: (error: unknown) => Place | undefined,
  { revision, ...code }: PolicyCode & { readonly revision?: string },
): Policy {
  function watched<Input, Output>(work: (input: Input) => Output, input: Input): Output {
    try {
      return limit.timed(work, input);
    } catch (error) {
      throw Object.assign(toViolation(error), { place: placeOf(error) });
    }
  }
  const { definition } = policy;
  const start: typeof definition.start = (setting, values) => {
    const decide = watched(() => definition.start(setting, values), undefined);
    return typeof decide === "function" ? (arrival) => watched(decide, arrival) : decide;
  };
  // The definition may be an instance of a class, whose methods need it as their `this`.
  const wrapped = Object.create(definition, {
    [CODE]: { value: { ...code, lowerStepLimit: limit.lowerTo } },
    revision: { value: revision },
    start: { value: start },
    guarantee: { value: definition.guarantee?.bind(definition) },
    structure: { value: definition.structure?.bind(definition) },
  });
  return asDescribed(definePolicy(wrapped), describePolicy(policy));
}
