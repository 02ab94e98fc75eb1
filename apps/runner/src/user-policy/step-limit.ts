import { Stall, type Violation } from "@groupmatch/policies/internal";

const LOOPS_BETWEEN_LOOKS = 64;

/** Ends a decision of a compiled policy that takes too long, by throwing from one of its loops. */
export class StepLimit {
  private readonly seconds: number;
  private isDeciding = false;
  private loopsLeft = 0;
  /** When the clock was first read in this decision; most decisions end before that. */
  private began: number | undefined;
  /** Kept, in case the policy catches it. */
  private violation: Violation | undefined;

  constructor(seconds: number) {
    this.seconds = seconds;
  }

  readonly onLoop = (): void => {
    if (--this.loopsLeft > 0) return;
    this.loopsLeft = LOOPS_BETWEEN_LOOKS;
    if (!this.isDeciding) return;
    this.began ??= performance.now();
    if (performance.now() - this.began < this.seconds * 1e3) return;
    this.loopsLeft = 0;
    this.violation ??= new Stall(`did not decide within ${this.seconds} s`, {
      advice: "end this loop, or raise --step-limit",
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
