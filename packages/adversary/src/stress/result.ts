import type { PackedInstance } from "@groupmatch/core";
import type { LosingRun, Score, Shares } from "@groupmatch/evaluate";
import type { FamilyFaults } from "../family/faults.ts";
import type { Shape } from "../family/shape.ts";

/** A row describes the member of an attack that lay furthest below the claim, or else had the lowest ratio. */
export interface AttackRow extends Score {
  /** This names the attack. */
  readonly attack: string;
  /** These are its values that differ from the defaults of the attack. */
  readonly parameters: Readonly<Record<string, number>>;
  /** The member has so many groups. */
  readonly groups: number;
  /** The policy must keep this ratio on the member. It is null if nothing is claimed. */
  readonly claim: number | null;
  /** So many members of the attack were scored. */
  readonly candidates?: number;
  /** The member's trials would have shown a shortfall from the claim of this much or more, nine times in ten. */
  readonly shortfall?: number | null;
}

/** This says what a stress test tried, and so how much a pass is worth. */
export interface Coverage {
  /** So many instances were scored. */
  readonly candidates: number;
  /** So many of them were scored exactly. */
  readonly exact: number;
  /** The others took so many trials in all. */
  readonly trials: number;
  /** This holds the least and the greatest value that each measure had among the scored instances. */
  readonly ranges: Readonly<Record<keyof Shape, { readonly low: number; readonly high: number }>>;
  /** Every number of groups up to this was tried. */
  readonly everyGroupCountUpTo: number;
  /** This is the `shortfall` of an `AttackRow`, for the closest sampled candidate. It is null if that has no claim. */
  readonly shortfall: number | null;
  /**
   * So many sampled candidates have an interval that reaches below the claim. Those on which the policy played as a
   * twin that is proven to keep the claim are not counted.
   */
  readonly undecided: number;
  /** This names the built-in policy that the tested one mostly plays as, and counts the candidates where it did not. */
  readonly twin: { readonly policy: string; readonly departures: number } | null;
  /** No attack ran the code on these lines. This is null unless the command loaded a JavaScript or TypeScript file. */
  readonly unrun:
    | readonly { readonly file: string; readonly line: number; readonly text: string }[]
    | null;
  /** So many candidates were left out because a trial on them could have taken too long. */
  readonly tooLarge: number;
  /** If any candidate was cut off for taking too long, this counts them and has the smallest. */
  readonly tooSlow?: { readonly count: number; readonly smallest: Shape };
  /** These families had an error at some values. */
  readonly faults: readonly FamilyFaults[];
}

/** This is an instance that a stress test found. Its score is exact, or from trials that did not choose it. */
export interface StressWitness extends Score {
  /** The policy must keep this ratio on the witness. It is null if nothing is claimed. */
  readonly claim: number | null;
  /** This names the attack that the witness came from. */
  readonly attack: string;
  /** This says what that attack is built to exploit. */
  readonly description: string;
  /** These values of the attack differed from its defaults, before any vertex or edge was dropped. */
  readonly parameters?: Readonly<Record<string, number>>;
  /** These say where the policy loses its weight on the witness. The losses are 0 if the time allowed no run for them. */
  readonly shares: Shares;
  /** This is the witness itself. */
  readonly instance: PackedInstance;
}

/** This is the verdict of a stress test. Its own score and instance are those of the lowest ratio found. */
export interface StressResult extends StressWitness {
  /** This is false if the claim is broken, and null if there is none. True proves nothing. */
  readonly holds: boolean | null;
  /** If the claim is broken, this is the simplest instance found that still breaks it. */
  readonly simplest?: StressWitness;
  /** This run goes wrong on the simplest witness or, if nothing is claimed, on the lowest. */
  readonly losingRun?: LosingRun;
  /** The claim is broken, and no attack broke it without a capacity above 1. */
  readonly needsCapacities?: boolean;
  /**
   * This has a row for each attack, lowest ratio first. The lowest of many samples is too low by chance, and the
   * verdict allows for that.
   */
  readonly attacks: AttackRow[];
  /** The time did not reach these attacks. The list has "hunts" if it left none for those. */
  readonly untried: string[];
  /** This says what was tried, and so how much a pass is worth. */
  readonly coverage?: Coverage;
  /** This is the seed of the test. */
  readonly seed: number;
}
