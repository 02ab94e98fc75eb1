import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { COMMAND, workspace } from "./command.ts";
import { openInServer, startServer } from "./lsp-client.ts";

const { path, write } = workspace();
const URI = "untitled:a.gm";
const open = (text, uri = URI) => openInServer([COMMAND, "lsp"], text, uri);
const at = (line, character) => ({ line, character });

test("marks a slip past a byte-order mark and an emoji, mends it, and ends", async () => {
  const { diagnostics, ask, change, stop } = await open(
    '\ufeffleft "😀" { windw: 3 }\r\nright window',
  );
  const range = { start: at(0, 13), end: at(0, 18) };
  expect(diagnostics).toMatchObject([{ range, severity: 1, code: "unknown-name" }]);
  const [fix] = await ask("codeAction", { range, context: { diagnostics } });
  expect(await change(fix.edit.changes[URI][0])).toEqual([]);
  expect(await stop()).toBe(0);
});

test("completes, explains, finds, renames, outlines and formats", async () => {
  const text = '\ufeffright a,b\r\ngroup g { left x { a: 1 } }\r\nexpect ratio("binomial") > 0\r\n';
  const { ask, edited } = await open(text);
  const position = at(1, 19);
  const policies = await ask("completion", { position: at(2, 14) });
  expect(policies.map(({ label }) => label)).toContain("forecast");
  expect((await ask("hover", { position })).contents.value).toContain("right a\n");
  expect(await ask("definition", { position })).toMatchObject([{ range: { start: at(0, 7) } }]);
  expect((await ask("prepareRename", { position })).placeholder).toBe("a");
  const { changes } = await ask("rename", { position, newName: "c" });
  expect(edited(changes[URI])).toBe(text.replace(/\ba\b/g, "c"));
  await expect(ask("rename", { position, newName: "b" })).rejects.toThrow("already means");
  expect((await ask("documentSymbol"))[2]).toMatchObject({ name: "g", children: [{ name: "x" }] });
  const options = { tabSize: 2, insertSpaces: true };
  expect(edited(await ask("formatting", { options }))).toBe(text.replace(",", ", "));
});

test("a program that would run to the step limit gets a hint", async () => {
  const { diagnostics } = await open("for i in 1..9000 { for j in 1..9000 { let a = i } }");
  expect(diagnostics).toMatchObject([{ severity: 4, code: "unchecked" }]);
});

test("reads past times beside the document", async () => {
  write("past.txt", "1\n2\n3\n");
  const text = 'left x\narrivals clock(9, empirical("past.txt"))';
  expect((await open(text, pathToFileURL(path("a.gm")).href)).diagnostics).toEqual([]);
});

test("knows imported functions and tables, and reads a table again once it has changed", async () => {
  write("half.gm", "# Halves.\nfn half(x: real): real = x / 2");
  write("cars.csv", "car,y\nred,4");
  const text = 'import "half.gm"\nlet a = half(sum(column("cars.csv", "x")))';
  const { diagnostics, ask, change } = await open(text, pathToFileURL(path("a.gm")).href);
  expect(diagnostics).toMatchObject([{ code: "no-column", range: { start: at(1, 17) } }]);
  const position = at(1, 9);
  expect((await ask("hover", { position })).contents.value).toContain("from half.gm");
  expect(await ask("definition", { position })).toEqual([
    { uri: pathToFileURL(path("half.gm")).href, range: { start: at(1, 3), end: at(1, 7) } },
  ]);
  await expect(ask("rename", { position, newName: "b" })).rejects.toThrow("defined in half.gm");
  write("cars.csv", "car,x\nred,4.5");
  expect(await change({ range: { start: at(1, 4), end: at(1, 5) }, newText: "b" })).toEqual([]);
});

test("keeps the protocol's order, and sends no edit to a client that takes only commands", async () => {
  const { connection, ended } = startServer([COMMAND, "lsp"]);
  const textDocument = {
    uri: URI,
    languageId: "groupmatch",
    version: 1,
    text: "right a\nleft x { b: 1 }",
  };
  const range = { start: at(1, 9), end: at(1, 10) };
  const fixes = () =>
    connection.sendRequest("textDocument/codeAction", {
      textDocument,
      range,
      context: { diagnostics: [] },
    });
  const initialize = () =>
    connection.sendRequest("initialize", { processId: null, capabilities: {} });
  const open = () => connection.sendNotification("textDocument/didOpen", { textDocument });

  await expect(fixes()).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await open();
  expect((await initialize()).capabilities.codeActionProvider).toBe(false);
  expect(await fixes()).toBe(null);
  await open();
  expect(await fixes()).toEqual([]);
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await connection.sendRequest("shutdown");
  await expect(fixes()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification("exit");
  expect((await ended)[0]).toBe(0);
});
