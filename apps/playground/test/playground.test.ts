import { get } from "node:http";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { parquet, workbook } from "../../../packages/formats/test/helpers.ts";
import { CHROMIUM, overflows, useBrowser } from "../../runner/test/browser.ts";
import { until, workspace } from "../../runner/test/command.ts";

const { start, write, json } = workspace();
let address = "";

beforeAll(async () => {
  const server = start(
    "playground",
    write("given.csv", "left,right,weight\ngiven,seat,41"),
    "--port",
    0,
  );
  await until(() => server.out.includes("Ctrl-C"));
  [address] = /http:\S+\//.exec(server.out);
});

test("the server gives its own files only, and only to this machine's names", async () => {
  const status = (path, headers) =>
    new Promise((done) =>
      get(address, { path, headers }, (response) => done(response.resume().statusCode)),
    );
  expect(await status("/")).toBe(200);
  expect(await status("/../groupmatch.cjs")).toBe(404);
  expect(await status("/opened.gm", { host: "example.com" })).toBe(404);
});

describe.skipIf(!CHROMIUM)("the playground", { tags: "long" }, () => {
  const open = useBrowser();
  const sees = (page, selector, text) =>
    page.locator(selector).filter({ hasText: text }).first().waitFor();
  async function type(page, text) {
    await page.locator("#editor .cm-content").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }

  test("opens the given file, and asks no other host for anything", async () => {
    const { page, errors, requests } = await open(`${address}#open`);
    await sees(page, "#size", "OPT = 41");
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(address))).toEqual([]);
  });

  test("colours, marks errors, completes names and redraws as one types", async () => {
    const { page, errors } = await open(address);
    await type(page, 'right window, "<img src=x>"\nleft ann { windw: 3 }');
    await sees(
      page,
      "#faults",
      'Line 2: there is no right vertex "windw" — did you mean "window"?',
    );
    expect(await page.locator(".cm-lintRange-error").textContent()).toBe("windw");
    expect(await page.locator("#editor .role-keyword").allTextContents()).toEqual([
      "right",
      "left",
    ]);
    for (const key of [
      "ArrowLeft",
      "ArrowLeft",
      "ArrowLeft",
      "ArrowLeft",
      "ArrowLeft",
      "Backspace",
      "o",
    ])
      await page.keyboard.press(key);
    await page.locator(".cm-tooltip-autocomplete li").filter({ hasText: "right vertex" }).click();
    await sees(page, "#size", "OPT = 3");
    await sees(page, "#graph text", "<img src=x>");
    expect(errors).toEqual([]);
    expect(await page.locator("#faults li, img").count()).toBe(0);
  });

  test("scores an example as the command does", async () => {
    const { page } = await open(address);
    await page.selectOption("#examples", "Why ordinal keeps only half");
    await sees(page, "#size", "6 left vertices");
    const text = (await page.locator("#editor .cm-line").allTextContents()).join("\n");
    const [{ ratio }] = (await json("eval", write("shown.gm", text), "--policy", "ordinal"))
      .results;
    await sees(page, "#scores tr:not(.stale)", new RegExp(`^ordinal${ratio.toFixed(6)}`));
  });

  test("plays the arrivals of `run` by keyboard", async () => {
    const { page } = await open(address);
    const text = "right a\nleft x { a: 1 }\nleft y { a: 2 }\nleft z { a: 3 }\narrivals mallows(0)";
    await page.selectOption("#policy", "kesselheim");
    await type(page, text);
    await sees(page, "#size", "OPT = 3");
    while ((await page.evaluate(() => document.activeElement.id)) !== "next") {
      await page.keyboard.press("Tab");
    }
    for (const story of [
      "x was skipped",
      "Accepted: y → a (2)",
      "Blocked: z → a (3). Won so far: 2 of 3",
    ]) {
      await page.keyboard.press("Enter");
      await sees(page, "#story", story);
    }
  });

  test("opens a dropped CSV, and keeps the text when a file is bad", async () => {
    const { page } = await open(address);
    const drop = async (text) => {
      const dataTransfer = await page.evaluateHandle((content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], "bids.csv"));
        return transfer;
      }, text);
      await page.dispatchEvent("#editor .cm-content", "drop", { dataTransfer });
    };
    await drop('Left;Right;Weight\n"Zoë";desk;2,5');
    await sees(page, "#size", "OPT = 2.5");
    await drop("left,right,weight\nx,a,-1");
    await sees(page, "#notice", "Line 2: the weight -1 is negative");
    expect(await page.locator("#editor .cm-content").textContent()).toBe(
      "# From bids.csvright deskleft Zoë { desk: 2.5 }",
    );
  });

  test("opens packed files and workbooks", async () => {
    const { page, errors } = await open(address);
    for (const [name, buffer, opt] of [
      ["bids.csv.gz", gzipSync("ann desk 3"), 3],
      ["bids.xlsx", workbook({ Bids: [["ann", "desk", 4]] }), 4],
      ["bids.parquet", parquet({ who: ["ann"], what: ["desk"], bid: [5.5] }), 5.5],
    ]) {
      await page.setInputFiles("#file", { name, mimeType: "", buffer: Buffer.from(buffer) });
      await sees(page, "#size", `OPT = ${opt}`);
    }
    expect(errors).toEqual([]);
  });

  test("shows each claim's verdict at its line, and a warning at its place", async () => {
    const { page, errors } = await open(address);
    await type(
      page,
      `right r
left a { r: 3 }
expect opt == 3
for i in 1..4 { let i = i + 1, expect opt >= i }
expect ratio("nobody") > 0`,
    );
    const line = (number) => `#editor .cm-line:nth-child(${number}) .verdict`;
    await sees(page, line(3), "✓ holds");
    await sees(page, line(4), "✗ fails 2 of 4 times: opt = 3");
    await sees(page, line(5), /fails.*"nobody"/);
    await sees(page, "#faults .warning", /Line 4: .*`var`/);
    expect(errors).toEqual([]);
  });

  test("reads the files that a text names, from the command or once they are opened", async () => {
    write("half.gm", "fn half(x: real): real = x / 2");
    const text = 'import "half.gm"\nright r\nleft a { r: half(sum(column("data/cars.csv", "x"))) }';
    const server = start("playground", write("fleet.gm", text), "--port", 0);
    await until(() => server.out.includes("Ctrl-C"));
    const { page, errors } = await open(/http:\S+/.exec(server.out)[0]);
    await sees(page, "#faults", /Line 3: .*drop it on the page/);
    const buffer = Buffer.from("car,x\nred,4\nblue,7");
    await page.setInputFiles("#file", { name: "cars.csv", mimeType: "", buffer });
    await sees(page, "#size", "OPT = 5.5");
    expect(errors).toEqual([]);
  });

  test("hunts with live progress until Stop, and Undo takes the witness back", async () => {
    const { page, errors } = await open(address);
    await page.selectOption("#policy", "sample-greedy");
    await page.selectOption("#vary", "all");
    await page.fill("#seconds", "100");
    await page.click("#hunt");
    await sees(page, "#finding", "Lowest so far");
    await page.click("#stop");
    await sees(page, "#finding", "stopped early");
    await sees(page, "#editor .cm-content", "sample-greedy went from");
    await page.click("#undo");
    await sees(page, "#editor .cm-content", "A first instance");
    expect(errors).toEqual([]);
  });

  async function writePolicy(page, decide) {
    await page.locator("#own").evaluate((details) => Object.assign(details, { open: true }).id);
    await page.locator("#policy-editor .cm-content").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(
      `export default { name: "typed", start: () => (arrival) => {\n${decide}\n} };`,
    );
  }

  test("scores the template and a typed policy, and names the line of a throw or a stall", async () => {
    const { page, errors } = await open(address);
    await page.selectOption("#policy", "your policy");
    await sees(page, "#scores .own", "mine");
    await writePolicy(page, 'return "skip";');
    await sees(page, "#scores .own", /typed0\.000000/);
    await writePolicy(page, "return arrival.no.such;");
    await sees(page, "#policy-fault", /Line 2: .*TypeError/);
    await writePolicy(page, "for (;;) do; while (arrival);");
    await sees(page, "#policy-fault", /Line 2: .*did not decide within/);
    expect(errors).toEqual([]);
  });

  test("scores paced where there are capacities, and only there", async () => {
    const { page } = await open(address);
    await type(page, "right r { capacity: 2 }\nleft a { r: 1 }\nleft b { r: 2 }");
    await sees(page, "#scores tr:not(.stale)", /^paced1\.000000/);
    await type(page, "right r\nleft a { r: 7 }");
    await sees(page, "#size", "OPT = 7");
    await page.locator("#scores tr").filter({ hasText: "paced" }).waitFor({ state: "hidden" });
  });

  test("a range gets a slider that sets the default, and a hunt can vary it", async () => {
    const { page, errors } = await open(address);
    await type(
      page,
      "param n: int = 2 in 1..9\nparam w: real = 1 in 1e-3..1e3\nright r\nfor i in 1..n { left l[i] { r: w * i } }",
    );
    await sees(page, "#size", "OPT = 2");
    await page.getByRole("slider", { name: "n", exact: true }).fill("4");
    await sees(page, "#size", "OPT = 5");
    await page.getByRole("slider", { name: "w", exact: true }).fill("1000");
    await sees(page, "#size", "OPT = 5000");
    await sees(page, "#editor", "param w: real = 1000 in 1e-3..1e3");
    await page.selectOption("#policy", "greedy");
    await page.selectOption("#vary", "params");
    await page.locator("#seconds").fill("1");
    await page.click("#hunt");
    await sees(page, "#editor", "param n: int = 9 in 1..9");
    expect(errors).toEqual([]);
  });

  test("stresses a policy into the editor, and the guard's slider draws the frontier", async () => {
    const { page, errors } = await open(address);
    await writePolicy(page, 'return "skip";');
    await page.locator("#guard").fill("0.3");
    await sees(page, "#frontier svg", "guarded typed");
    await sees(page, "#scores .own", /typed\+guard=0.3.*0\.333333/);
    await page.locator("#guard").fill("0");
    await page.locator("#seconds").fill("2");
    await page.click("#stress");
    await sees(page, "#finding", "The witness is in the editor");
    await sees(page, "#editor", /# typed.*0\.000000/);
    await sees(page, "#finding", "typed only watches");
    await sees(page, "#story", /^Arrival \d+ of .* was skipped/);
    expect(errors).toEqual([]);
  });

  test("a link's policy does not run until the reader agrees, and is not kept", async () => {
    const { page } = await open(address, { permissions: ["clipboard-read", "clipboard-write"] });
    await writePolicy(page, 'fetch("/it-ran"); return "skip";');
    await page.click("#share");
    await sees(page, "#notice", "and your policy");
    const reader = await open(await page.evaluate(() => navigator.clipboard.readText()));
    const hasRun = () => reader.requests.some((url) => url.endsWith("/it-ran"));
    await sees(reader.page, "#policy-editor", "it-ran");
    await reader.page.selectOption("#policy", "your policy");
    await sees(reader.page, "#scoring", "The ratio is");
    expect(hasRun()).toBe(false);
    expect(await reader.page.evaluate(() => JSON.stringify(localStorage))).not.toContain("it-ran");
    await reader.page.click("#agree");
    await until(hasRun);
  });

  test.each([
    ["laptop", { width: 1280, height: 720 }, "bottom", 720],
    ["phone", { width: 375, height: 667 }, "right", 375],
  ])("shows every guarantee on a %s", async (_, viewport, side, most) => {
    const { page } = await open(address, { viewport });
    await sees(page, "#scoring", "The ratio is");
    const cell = page.locator("#scores tr:visible > :nth-child(4)").last();
    const box = await cell.evaluate((element) => element.getBoundingClientRect().toJSON());
    expect(box.width).toBeGreaterThan(0);
    expect(box[side]).toBeLessThanOrEqual(most);
  });

  test("links to a manual whose pages link to each other", async () => {
    const { page, errors } = await open(address);
    await page.getByRole("link", { name: "Read the manual" }).click();
    await page.getByRole("link", { name: "Which policy?" }).first().click();
    await sees(page, "h1", "Which policy?");
    expect(errors).toEqual([]);
  });

  test("a large instance gets a summary picture", async () => {
    const { page } = await open(address);
    await type(page, "right r[1..300]\nfor i in 1..900 { left l[i] { r[1 + i % 300]: i } }");
    await sees(page, "#size", "900 left vertices");
    expect(await page.locator("#graph svg rect").count()).toBeGreaterThan(0);
  });

  test("a link holds the instance, and a reload keeps later edits", async () => {
    const { page } = await open(address, { permissions: ["clipboard-read", "clipboard-write"] });
    await type(page, "right 机\nleft x { 机: 7 }");
    await page.click("#share");
    await sees(page, "#notice", "copied");
    const { page: other } = await open(await page.evaluate(() => navigator.clipboard.readText()));
    await sees(other, "#size", "OPT = 7");
    await type(other, "right a\nleft x { a: 8 }");
    await other.reload();
    await sees(other, "#size", "OPT = 8");
    await other.goto(`${address}#v1=broken`);
    await sees(other, "#notice", "damaged");
  });

  test.each([
    ["light", 1280, "rgb(255, 255, 255)"],
    ["dark", 360, "rgb(22, 24, 29)"],
  ])("fits in %s at %d pixels", async (colorScheme, width, paper) => {
    const { page } = await open(address, { colorScheme, viewport: { width, height: 720 } });
    await sees(page, "#scores tr:not(.stale)", "trials");
    expect(await overflows(page)).toBe(false);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(paper);
  });
});
