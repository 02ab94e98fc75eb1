import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  capacityOf,
  defineInstance,
  edgeCount,
  greedyMatching,
  membersOf,
  namedEdge,
  pack,
  randomStreams,
  shuffle,
  solve,
} from "@groupmatch/core";
import { beats, createMatcher, indices, NONE } from "@groupmatch/core/internal";
import fc from "fast-check";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { arbitraryInstance, WEIGHTS } from "./arbitrary-instance.ts";
import { bruteForce, matchedEdges } from "./brute-force.ts";
import { certificateFault, pair } from "./certificate.ts";

const add = (matcher, left) => matcher.addAll([left], 0, 1);
const randomOrder = (graph, seed) =>
  shuffle(indices(graph.leftNames.length), randomStreams(seed, "test")(0));

const mostWeight = (graph, convert) =>
  bruteForce(
    graph,
    [...graph.leftNames.keys()],
    (edge) => convert(graph.edgeWeight[edge]),
    convert(0),
  ).total;

describe("the heaviest matching", () => {
  test("is exactly optimal for whole weights below 2^50", () => {
    const weights = [WEIGHTS.whole, WEIGHTS.tied, WEIGHTS.huge];
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 6, rights: 5, weights }), (instance) => {
        const total = solve(instance).matching.reduce((sum, e) => sum + BigInt(e.weight), 0n);
        expect(total).toBe(mostWeight(instance.graph, BigInt));
      }),
      { numRuns: 400 },
    );
  });

  test("is within 1e-9 of optimal for any weights, and never holds a zero edge", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 6, rights: 5 }), (instance) => {
        const { opt, matching } = solve(instance);
        const best = mostWeight(instance.graph, Number);
        expect(Math.abs(opt - best)).toBeLessThanOrEqual(1e-9 * best);
        expect(matching.filter((edge) => edge.weight === 0)).toEqual([]);
      }),
      { numRuns: 400 },
    );
  });

  test("has prices that certify optimality after every vertex", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 40, rights: 30 }), fc.nat(), ({ graph }, seed) => {
        const matcher = createMatcher("heaviest", graph);
        const order = randomOrder(graph, seed);
        for (const [step, left] of order.entries()) {
          add(matcher, left);
          expect(certificateFault(matcher, order.subarray(0, step + 1))).toBeUndefined();
        }
      }),
      { numRuns: 60 },
    );
  });

  test("prefers weight to size", () => {
    const groups = { g: { x: { a: 10, b: 1 }, y: { a: 1 } } };
    expect(solve(defineInstance({ right: ["a", "b"], groups }))).toEqual({
      opt: 10,
      matching: [{ left: "x", right: "a", weight: 10 }],
    });
  });

  test("still matches an edge of 1e-300 beside one of 1e300", () => {
    const groups = { g: { x: { a: 1e300 }, y: { b: 1e-300 } } };
    expect(solve(defineInstance({ right: ["a", "b"], groups })).matching).toHaveLength(2);
  });

  test("refuses a total that no double can hold", () => {
    const groups = { g: { x: { a: 1.7e308 }, y: { b: 1.7e308 } } };
    expect(() => solve(defineInstance({ right: ["a", "b"], groups }))).toThrow(/divide all/);
  });
});

describe.each(["heaviest", "greedy"])("the %s matcher", (kind) => {
  test("gives one matching under any insertion order, also when reused or restored", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 20, rights: 12 }), fc.nat(), ({ graph }, seed) => {
        const [fresh, reused] = [0, 1].map(() => createMatcher(kind, graph));
        for (const left of indices(graph.leftNames.length)) add(fresh, left);
        for (let round = 0; round < 4; round++) {
          const order = randomOrder(graph, seed + round);
          reused.clear();
          for (const left of order.subarray(0, 5)) add(reused, left);
          reused.save(0);
          const early = matchedEdges(reused);
          for (const rest of [order.slice(5), order.slice(5).reverse()]) {
            reused.restore(0);
            expect(matchedEdges(reused)).toEqual(early);
            for (const left of rest) add(reused, left);
            expect(reused.bySeat()).toEqual(fresh.bySeat());
          }
        }
      }),
      { numRuns: 300 },
    );
  });

  test("is not swayed by vertices that have not been added", () => {
    const seen = { x: { a: 0.1, b: 0.2 }, y: { a: 0.2, b: 0.3 }, z: { a: 0.1, b: 0.3 } };
    const matchings = [{}, { giant: { a: 1e200 } }].map((unseen) => {
      const groups = { g: { ...seen, ...unseen } };
      const { graph } = pack(defineInstance({ right: ["a", "b"], groups }));
      const matcher = createMatcher(kind, graph);
      for (const name of Object.keys(seen)) add(matcher, graph.leftNames.indexOf(name));
      return matchedEdges(matcher).map((edge) => namedEdge(graph, edge));
    });
    expect(matchings[1]).toEqual(matchings[0]);
  });
});

describe("after each group, the heaviest matcher holds the very edges", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("that brute force finds on its grid, ties included", () => {
    fc.assert(
      fc.property(
        arbitraryInstance({ lefts: 7, rights: 5, groups: 5 }),
        fc.nat(),
        (instance, seed) => {
          const { graph, groups } = instance;
          const matcher = createMatcher("heaviest", graph);
          const worthOf = (edge) =>
            pair(matcher.grid.units(graph.edgeWeight[edge]), graph.edgeTie[edge]);
          for (let round = 0; round < 3; round++) {
            const added = [];
            matcher.clear();
            for (const group of shuffle(
              indices(groups.count),
              randomStreams(seed, "test")(round),
            )) {
              matcher.addGroup(groups, group);
              added.push(...membersOf(groups, group));
              const held = added.map((left) => matcher.edgeOf[left]);
              expect(held).toEqual(bruteForce(graph, added, worthOf, 0n).edges);
            }
          }
        },
      ),
      { numRuns: 300 },
    );
  });

  test("that it holds without WebAssembly", async () => {
    // A loaded module keeps its kernel, so only a copy can start without one.
    const copy = mkdtempSync(join(import.meta.dirname, "../node_modules/.copy-"));
    onTestFinished(() => rmSync(copy, { recursive: true }));
    cpSync(join(import.meta.dirname, "../dist"), copy, { recursive: true });
    writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
    const plain = await import(join(copy, "matching/create-matcher.js"));
    const heldBy = (matcher, groups) =>
      Array.from(indices(groups.count), (group) => {
        matcher.addGroup(groups, group);
        return matchedEdges(matcher);
      });
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 60, rights: 40, groups: 20 }), ({ graph, groups }) => {
        const expected = heldBy(createMatcher("heaviest", graph), groups);
        vi.stubGlobal("WebAssembly", undefined);
        const translated = plain.createMatcher("heaviest", graph);
        vi.unstubAllGlobals();
        expect(translated.workspace.block.kernel.add.toString()).not.toContain("native code");
        expect(heldBy(translated, groups)).toEqual(expected);
      }),
    );
  });
});

describe("the greedy matching", () => {
  test("takes edges heaviest first", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 10, rights: 30 }), (instance) => {
        const { graph } = instance;
        const taken = [];
        for (const id of indices(edgeCount(graph)).sort((a, b) => (beats(graph, a, b) ? -1 : 1))) {
          const edge = namedEdge(graph, id);
          const load = taken.filter(({ right }) => right === edge.right).length;
          const clash =
            load === capacityOf(graph, graph.edgeRight[id]) ||
            taken.some(({ left }) => left === edge.left);
          if (edge.weight > 0 && !clash) taken.push(edge);
        }
        expect(greedyMatching(instance)).toEqual(taken.sort((a, b) => (a.left < b.left ? -1 : 1)));
      }),
    );
  });

  test("can try a group without keeping it", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 12, rights: 6 }), ({ graph, groups }) => {
        const matcher = createMatcher("greedy", graph);
        for (let group = 0; group < groups.count; group++) {
          const before = matchedEdges(matcher);
          const { members, first } = groups;
          const peeked = [];
          matcher.peek(members, first[group], first[group + 1], (...seated) => peeked.push(seated));
          expect(matchedEdges(matcher)).toEqual(before);
          matcher.addGroup(groups, group);
          const held = membersOf(groups, group).map((left) => matcher.edgeOf[left]);
          expect(peeked).toEqual(
            [...held].filter((edge) => edge !== NONE).map((edge) => [edge, matcher.seatOf(edge)]),
          );
        }
      }),
    );
  });
});
