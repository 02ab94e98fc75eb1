import { defineInstance, pack } from "@groupmatch/core";
import { lookAt } from "@groupmatch/evaluate/internal";
import { getPolicy } from "@groupmatch/policies";
import { expect, onTestFinished, test, vi } from "vitest";

test("a clock that moves in coarse steps does not make an exact score seem cheap", () => {
  // As in a browser, several readings in a row show the same tenth of a millisecond.
  let readings = 0;
  const clock = vi
    .spyOn(performance, "now")
    .mockImplementation(() => Math.floor(readings++ / 5) / 10);
  onTestFinished(() => clock.mockRestore());
  const bids = Array.from({ length: 8 }, (_, i) => [`g${i}`, { [`bid${i}`]: { seat: i + 1 } }]);
  const instance = pack(defineInstance({ right: ["seat"], groups: Object.fromEntries(bids) }));
  const options = { seed: 1, work: 1e5, exactWork: 3e6, isTimed: true, checks: false };
  expect(lookAt(instance, [getPolicy("greedy")], options).exact).toBeNull();
});
