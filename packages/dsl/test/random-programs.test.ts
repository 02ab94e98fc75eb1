import { check, compile, format } from "@groupmatch/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomProgram } from "./random-programs.ts";

/** A well-typed program can have only faults of value: it may divide by 0, or give weights that are all 0. */
const isFaultOfValue = ({ code, message }) =>
  code === "bad-value" && !/undefined|object|true|false|r\[|desk|NaN/.test(message);

test("a well-typed program has no fault of type, and formatting changes nothing that it means", () => {
  let edges = 0;
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => {
      const text = randomProgram(seed);
      const faults = check(text);
      expect(
        faults.filter((fault) => !isFaultOfValue(fault)),
        text,
      ).toEqual([]);
      const tidy = format(text);
      expect(format(tidy)).toBe(tidy);
      expect(check(tidy).map(({ message }) => message)).toEqual(
        faults.map(({ message }) => message),
      );
      if (faults.length > 0) return;
      const { instance } = compile(text);
      expect(compile(tidy).instance).toEqual(instance);
      for (const name of instance.groupNames) expect(name).toMatch(/^team\[\d+\]$/);
      edges += instance.graph.edgeWeight.length;
    }),
    { numRuns: 200 },
  );
  expect(edges).toBeGreaterThan(200);
});
