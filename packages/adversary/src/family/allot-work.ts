import { LOOK_WORK } from "../work.ts";
import { claimed, type Member } from "./member.ts";

/** An allotment is the work that a member gets for one further look. */
export interface Allotment {
  readonly member: Member;
  readonly work: number;
  /** The look is expected to cost this in all. It includes building the member, and at least three trials. */
  readonly cost: number;
}

/** For each standard error that a member lies lower, its work is multiplied by e to this power. */
const FOCUS = 2;
/** A member that seems safe counts as lying so many standard errors higher. */
const SAFE_ERRORS = 3;
/** A member gains no more priority once it lies so many standard errors below the bar. */
const MOST_ERRORS = 6;
const MOST_CONTENDERS = 64;

/**
 * Shares out further trials. They go to the members that may well lie below a bar and have had little work. The bar is
 * the claim or, while no member comes near the claim, the margin of the closest member.
 */
export function allotWork(members: readonly Member[], work: number): Allotment[] {
  const candidates = claimed(members);
  const bar = candidates.reduce((least, it) => Math.min(least, it.cautiousMargin), Infinity);
  const contenders = candidates
    .filter(({ exact, isEnded }) => exact === null && !isEnded)
    .map((member) => {
      const errorsBelow = (Math.max(0, bar) - member.margin) / member.error;
      const errors = Math.min(MOST_ERRORS, errorsBelow) - (member.seemsSafe ? SAFE_ERRORS : 0);
      return { member, errorsBelow, interest: FOCUS * errors, work: member.work };
    })
    .filter(({ errorsBelow }) => errorsBelow > -MOST_ERRORS);
  const priority = (it: (typeof contenders)[number]) => it.interest - Math.log(it.work);
  const best = contenders.sort((a, b) => priority(b) - priority(a)).slice(0, MOST_CONTENDERS);

  const allotments: Allotment[] = [];
  for (let left = work; left > 0 && best.length > 0; ) {
    const next = best.reduce((a, b) => (priority(b) > priority(a) ? b : a));
    const { member } = next;
    // Each look builds the member again, and should not spend most of its time on that.
    const more = Math.max(2 * member.buildWork, Math.min(LOOK_WORK.mostFurther, next.work));
    const cost = member.buildWork + Math.max(more, 3 * member.trialWork);
    allotments.push({ member, work: more, cost });
    next.work += cost;
    left -= cost;
  }
  return allotments;
}
