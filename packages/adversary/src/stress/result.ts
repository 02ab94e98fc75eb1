import type { PackedInstance } from "@groupmatch/core";
import type { LosingRun, Score, Shares } from "@groupmatch/evaluate";
import type { FamilyFaults } from "../family/faults.ts";
import type { Shape } from "../family/shape.ts";

/** The member of an attack that lay furthest below the claim or else had the lowest ratio. */
export interface AttackRow extends Score {
  /** This names the attack. */
  readonly attack: string;
  /** These are its values that differ from the defaults of the attack. */
  readonly parameters: Readonly<Record<string, number>>;
  /** The member has so many groups. */
  readonly groups: number;
  /** The ratio that the policy must keep there; null if none is claimed. */
  readonly claim: number | null;
  /** How many members of the attack were scored. */
  readonly candidates?: number;
  /** The least shortfall from the claim that its trials would have shown, nine times in ten. */
  readonly shortfall?: number | null;
}

/** What a stress test tried. It says how much a pass is worth. */
export interface Coverage {
  /** So many instances were scored. */
  readonly candidates: number;
  /** So many of them were scored exactly. */
  readonly exact: number;
  /** The others took so many trials in all. */
  readonly trials: number;
  /** The least and the greatest value that each measure had among them. */
  readonly ranges: Readonly<Record<keyof Shape, { readonly low: number; readonly high: number }>>;
  /** Every number of groups up to this was tried. */
  readonly everyGroupCountUpTo: number;
  /** As in a row, for the closest of the candidates that were sampled. Null if that has no claim. */
  readonly shortfall: number | null;
  /** How many sampled candidates neither lie above the claim by their interval, nor played as a safe twin does. */
  readonly undecided: number;
  /** The built-in policy that it mostly plays as, and on how many candidates it did not. */
  readonly twin: { readonly policy: string; readonly departures: number } | null;
  /** The lines with code that no attack ran. Null unless the command loaded a JavaScript or TypeScript file. */
  readonly unrun:
    | readonly { readonly file: string; readonly line: number; readonly text: string }[]
    | null;
  /** How many candidates were left out since a trial on them could have taken too long. */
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
  /** The lowest ratio comes first. The lowest of many samples is too low by chance, and the verdict allows for that. */
  readonly attacks: AttackRow[];
  /** The time did not reach these attacks. The list has "hunts" if it left none for those. */
  readonly untried: string[];
  /** This says what was tried, and so how much a pass is worth. */
  readonly coverage?: Coverage;
  /** This is the seed of the test. */
  readonly seed: number;
}
