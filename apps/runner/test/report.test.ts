import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { CHROMIUM, overflows, useBrowser } from "./browser.ts";
import { example, workspace } from "./command.ts";

const { run, write, path } = workspace();
const NAMES = ["<img src=x>", "</svg>&amp;", "\u00a0\"']]>"];
const [a, b, c] = NAMES.map((name) => JSON.stringify(name));
const hostile = write(
  "<b>.gm",
  `right ${a}\ngroup ${b} { left ${c} { ${a}: 2 }, left y }\nleft "\\u0001" { ${a}: 1 }`,
);

describe.skipIf(!CHROMIUM)("a report", () => {
  const open = useBrowser();

  test.each([
    [["run"], ["The run", "Weight won over time", "The instance"]],
    [["eval"], ["Policies compared", "The instance"]],
    [
      ["sweep", "--over", "p=0..1"],
      ["Ratio over p", "The instance"],
    ],
    [
      ["audit", "--policy", "binomial"],
      ["Availability over time", "The instance"],
    ],
    [["hunt"], ["The hunt's progress", "Before", "After"]],
  ])(
    "of %j works offline, keeps names as text, and saves each figure",
    async ([command, ...flags], titles) => {
      expect((await run([command, hostile, ...flags, "--report", "page.html"])).status).toBe(0);
      const address = pathToFileURL(path("page.html")).href;
      const { page, errors, requests } = await open(address, {
        offline: true,
        viewport: { width: 375, height: 700 },
      });
      expect(await page.locator("h3").allTextContents()).toEqual(titles);
      expect(await page.locator("img, b, script").count()).toBe(0);
      expect(await page.locator("svg text").allTextContents()).toEqual(
        expect.arrayContaining(NAMES),
      );
      expect({ errors, requests }).toEqual({ errors: [], requests: [address] });
      expect(await overflows(page)).toBe(false);

      for (const link of await page.getByText("Save as SVG").all()) {
        const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
        const svg = readFileSync(await download.path(), "utf8");
        const root = await page.evaluate((text) => {
          const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
          return (
            parsed.querySelector("parsererror")?.textContent ?? parsed.documentElement.namespaceURI
          );
        }, svg);
        expect(root).toBe("http://www.w3.org/2000/svg");
        expect(svg).not.toContain("NaN");
      }
    },
  );

  test("of a large instance has a summary in place of the graph", async () => {
    await run([
      "eval",
      example("random.gm"),
      "--set",
      "groups=500",
      "--policy",
      "ordinal",
      "--report",
      "large.html",
    ]);
    const { page } = await open(pathToFileURL(path("large.html")).href);
    expect(await page.locator("figcaption").last().textContent()).toContain(
      "1,000 left vertices in 500 groups",
    );
    expect(await page.locator("svg *").count()).toBeLessThan(200);
  });
});
