import { stress } from "@groupmatch/adversary";
import { play } from "@groupmatch/policies";
import { renderReport } from "@groupmatch/report";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { AWKWARD_NAMES, arbitraryInstance } from "../../core/test/arbitrary-instance.ts";

test("no name becomes markup, and no weight breaks a figure", () => {
  const names = fc.oneof(AWKWARD_NAMES, fc.constantFrom("<i>", "</text><i>", '"><i>', "<!--"));
  fc.assert(
    fc.property(arbitraryInstance({ names }), (instance) => {
      const html = renderReport({ title: "<i>", instance, run: play(instance, "binomial") });
      const { document } = parseHTML(html);
      expect(document.querySelectorAll("i")).toHaveLength(0);
      expect(document.querySelectorAll("figure > svg")).toHaveLength(3);
      expect(html).not.toContain("NaN");
    }),
    { numRuns: 60 },
  );
});

test("a stress test shows its verdict, its witness and a row for each attack", async () => {
  const attacks = [{ name: "<b>.gm", text: "# <i>\nright r\nleft x { r: 1 }" }];
  const result = await stress("optimal-price", { atLeast: 0.25, budget: 20, attacks });
  const page = renderReport({ title: "", stressTests: [result] });
  expect(page).toMatch(
    /optimal-price: BROKEN.*The witness.*At step \d.*That run, up to.*The attacks.*>contests<\/td.*What was covered/s,
  );
  expect(page).not.toMatch(/<b>|<i>|NaN/);
});
