import {
  arrivalsIn,
  InputError,
  type KnownDemand,
  placingErrors,
  quote,
  refuse,
} from "@groupmatch/core";
import { checkDemand, isRecord, refuseUnknownRight, weightFault } from "@groupmatch/core/internal";
import type { LiveSetting } from "./live-input.ts";
import { frozen, type ToldDemand } from "./told-demand.ts";

/** This is the demand that a live run was told, and the line of the group that is arriving. */
export class LiveDemand implements ToldDemand {
  readonly #known: KnownDemand;
  /** This counts the groups that have come, by line. */
  readonly #arrived: number[];
  #line = 0;

  /** Checks the demand in full, since it may have come straight from JSON. */
  constructor(demand: KnownDemand, { right, groups }: LiveSetting) {
    const isKind = (kind: unknown) => isRecord(kind) && Object.values(kind).every(isRecord);
    const hasKinds = isRecord(demand?.kinds) && Object.values(demand.kinds).every(isKind);
    if (!hasKinds || !demand.lines?.every?.((line) => isRecord(line?.chances))) {
      const remedy =
        'write { "kinds": { "k": { "x": { "a": 5 } } }, "lines": [{ "count": 9, "chances": { "k": 1 } }] }';
      refuse("bad-setting", "`demand` needs `kinds`, and `lines` with their `chances`", remedy);
    }
    const known = new Set(right);
    for (const [name, kind] of Object.entries(demand.kinds)) {
      placingErrors(
        () => ({ file: `the kind ${quote(name)}` }),
        () => checkKind(kind, known),
      );
    }
    checkDemand(demand, Object.keys(demand.kinds), { kind: "uniform" });
    if (groups !== undefined && groups !== arrivalsIn(demand)) {
      const message = `the demand has ${arrivalsIn(demand)} arrivals, and \`groups\` is ${groups}`;
      refuse("bad-setting", message, "make the two agree; an empty arrival counts too");
    }
    this.#known = frozen({
      ...JSON.parse(JSON.stringify(demand)),
      inOrder: demand.inOrder === true,
    });
    this.#arrived = demand.lines.map(() => 0);
  }

  known(): KnownDemand {
    return this.#known;
  }

  lineOf(): number {
    return this.#line;
  }

  /** Gives the line of a group that is about to arrive, or throws an `InputError`. */
  check(given: number | undefined): number {
    const { lines, inOrder } = this.#known;
    const isOpen = (line: number) => this.#arrived[line] < lines[line]?.count;
    const next = inOrder || lines.length === 1 ? lines.findIndex((_, i) => isOpen(i)) : undefined;
    const line = given ?? next;
    if (line === undefined) {
      refuse("bad-line", "the group has no `line`", `give one from 0 to ${lines.length - 1}`);
    }
    if (typeof line !== "number" || !isOpen(line) || (inOrder && line !== next)) {
      const message = `the demand awaits no further group${given === undefined ? "" : ` of the line ${given}`}`;
      refuse("bad-line", message, "lines count from 0, and each brings `count` groups");
    }
    return line;
  }

  admit(line: number): void {
    this.#line = line;
    this.#arrived[line]++;
  }
}

function checkKind(kind: KnownDemand["kinds"][string], rights: ReadonlySet<string>): void {
  for (const [right, weight] of Object.values(kind).flatMap(Object.entries)) {
    if (!rights.has(right)) refuseUnknownRight(right, [...rights]);
    const fault = weightFault(weight);
    if (fault) throw new InputError(fault);
  }
}
