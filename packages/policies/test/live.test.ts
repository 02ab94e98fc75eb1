import { definePolicy, play, Referee } from "@groupmatch/policies";
import { LiveGame } from "@groupmatch/policies/internal";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AWKWARD_NAMES, arbitraryInstance } from "../../core/test/arbitrary-instance.ts";
import { liveGroups } from "./live-groups.ts";

const instances = arbitraryInstance({ lefts: 12, rights: 6, groups: 6, names: AWKWARD_NAMES });

/** Its steps show every edge that it was given. */
const mirror = definePolicy({
  name: "mirror",
  start: () => (arrival) => ({ accepted: [], blocked: arrival.edges }),
});

describe("a line of JSON", () => {
  const gameOn = (right) => new LiveGame(mirror, { right, groups: 9 }, 1);
  const right = ["a", "b", "ab", "é", "a\tb"];
  const withWeight = (weight) => `{"group":"g","left":{"x":{"a":${weight}}}}`;
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

  test("is read as its object is, however it is spaced, ordered or escaped", () => {
    const writers = [
      (value) => JSON.stringify(value),
      (value) => ` ${JSON.stringify(value, null, "\t").replaceAll("\n", " ")}\r`,
      (value) => JSON.stringify(value).replace(/[^ -~]/g, escaped),
      ({ group, time, left }) => JSON.stringify({ left, time, group }),
    ];
    fc.assert(
      fc.property(instances, fc.constantFrom(...writers), (instance, write) => {
        const [byLines, byObjects] = [0, 1].map(() => gameOn(instance.rightNames));
        for (const [index, [group, left]] of [...liveGroups(instance)].entries()) {
          const arrival = { group, time: index / 3, left };
          const step = byObjects.arrive(arrival);
          expect(byLines.decide(byLines.fromLine(write(arrival)))).toEqual(step);
        }
      }),
      { numRuns: 200 },
    );
  });

  test.each([
    ["7", 7],
    ["0.1", 0.1],
    ["1E3", 1000],
    ["25e-1", 2.5],
    ["999999999999999", 1e15 - 1],
    ["9007199254740993", 2 ** 53],
    ["12345678901234567891", 1.2345678901234567e19],
    ["5e-324", Number.MIN_VALUE],
  ])("gives the weight %s its value", (text, weight) => {
    const game = gameOn(right);
    expect(game.decide(game.fromLine(withWeight(text))).blocked[0].weight).toBe(weight);
  });

  test.each([
    ...["-1", "01", "1.", ".5", "1e", "+1", "1e999", '"1"', "null", "", "1,"].map(withWeight),
    withWeight('1,"a":2'),
    withWeight('1,"\\u0061":2'),
    withWeight('1,"c":2'),
    withWeight('1,"a\tb":2'),
    withWeight('1,"\\x":2'),
    `${withWeight(1)}}`,
    withWeight(1).slice(0, -1),
    '{"group":"g","left":{"x":{},"y":{},"x":{}}}',
    '{"group":"g","group":"h","left":{"x":{}}}',
    '{"group":"g","time":1,"time":2,"left":{"x":{}}}',
    '{"group":"g","left":{"x":{}},"left":{"y":{}}}',
    '{"group":"g","left":{"x":{}},"note":1}',
    '{"group":"g","left":{}}',
    '{"group":7,"left":{"x":{}}}',
    '{"left":{"x":{}}}',
    '{"group":"g',
  ])("is left to JSON.parse if it is %s", (line) => {
    expect(gameOn(right).fromLine(line)).toBeUndefined();
  });

  test("with typing errors is either left to JSON.parse, or read as that reads it", () => {
    const whole = '{"group":"g","time":1.5,"left":{"y":{"a":10,"ab":2e1},"x":{"\\u00e9":0.25}}}';
    const typed = fc.constantFrom("", ...'{}[]:,"\\ \t\n.-+eE019abxé\u00a0');
    const slips = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(2), typed), { maxLength: 2 });
    let slipsRead = 0;
    fc.assert(
      fc.property(slips, (edits) => {
        let line = whole;
        for (const [at, cut, text] of edits) line = line.slice(0, at) + text + line.slice(at + cut);
        const [byLine, byObject] = [gameOn(right), gameOn(right)];
        const incoming = byLine.fromLine(line);
        if (!incoming) return;
        if (line !== whole) slipsRead++;
        const step = byObject.arrive(JSON.parse(line));
        expect(byLine.decide(incoming)).toEqual(step);
      }),
      { numRuns: 5000 },
    );
    expect(slipsRead).toBeGreaterThan(100);
  });

  test("that repeats an earlier vertex is refused, and leaves none of its own behind", () => {
    const game = gameOn(right);
    const decide = (line) => game.decide(game.fromLine(line));
    decide(withWeight(1));
    expect(() => decide('{"group":"h","left":{"w":{"a":9},"x":{}}}')).toThrow(/"x" is declared/);
    expect(decide('{"group":"h","left":{"w":{"b":2}}}').blocked).toEqual([
      { left: "w", right: "b", weight: 2 },
    ]);
  });
});

describe("the referee", () => {
  afterEach(() => vi.unstubAllGlobals());

  const expectAsPlayed = (policy) =>
    fc.assert(
      fc.property(instances, fc.nat(), (instance, seed) => {
        const { steps } = play(instance, policy, { seed });
        const setting = { right: instance.rightNames, groups: steps.length };
        const referee = new Referee(policy, setting, { seed });
        const groups = liveGroups(instance);
        const live = steps.map(({ group }) => referee.arrive({ group, left: groups.get(group) }));
        expect(live).toEqual(steps);
      }),
      { numRuns: 60 },
    );

  test("decides the same without WebAssembly", () => {
    vi.stubGlobal("WebAssembly", undefined);
    expectAsPlayed("binomial");
  });

  test("serves a policy that keeps two matchings, and adds groups late", () => {
    const start = (setting) => {
      const [backwards, forwards] = [0, 1].map(() => setting.matching("heaviest"));
      const held = [];
      return (arrival) => {
        forwards.add(arrival);
        if (held.unshift(arrival) < 3) return arrival.propose(forwards.edgesOf(arrival));
        for (const earlier of held.splice(0)) backwards.add(earlier);
        return arrival.propose(backwards.edgesOf(arrival));
      };
    };
    expectAsPlayed(definePolicy({ name: "late", start }));
  });

  test("takes no weight that an object only inherits", () => {
    const x = Object.assign(Object.create({ a: 9 }), { b: 1 });
    const referee = new Referee(mirror, { right: ["a", "b"], groups: 1 });
    expect(referee.arrive({ group: "g", left: { x } }).blocked).toEqual([
      { left: "x", right: "b", weight: 1 },
    ]);
  });

  test.each([
    ["twice", (seen, a) => [seen.add(a), seen.add(a)], /"g" is already in/],
    ["never", (seen, a) => seen.edgesOf(a), /"g" has not been added/],
    ["as a copy", (seen, a) => seen.add({ ...a }), /takes an arrival/],
  ])("faults a policy that adds a group %s", (_, misuse, cause) => {
    const start = (setting) => (arrival) => misuse(setting.matching("heaviest"), arrival);
    const referee = new Referee(definePolicy({ name: "mine", start }), { right: [], groups: 1 });
    expect(() => referee.arrive({ group: "g", left: { x: {} } })).toThrow(cause);
  });
});
