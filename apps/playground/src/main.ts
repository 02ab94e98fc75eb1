import { Family } from "@groupmatch/dsl";
import { knownPolicies } from "@groupmatch/policies";
import { frontierFigure } from "@groupmatch/report";
import { Editor } from "./editor.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { diagnosticsOf, faultText } from "./faults.ts";
import { setUpHunts } from "./hunt-panel.ts";
import { openFile } from "./open-file.ts";
import { byId, show } from "./page.ts";
import { Player } from "./player.ts";
import { PolicyEditor } from "./policy-editor.ts";
import { linked, linkTo, storedText, storeText } from "./saved-text.ts";
import { ScoreTable } from "./score-table.ts";
import { pathsTo, readersOf, servedFiles } from "./side-files.ts";
import { Sliders } from "./sliders.ts";
import { WorkerClient } from "./worker-client.ts";

const TYPING_MILLISECONDS = 150;
/** The list of policies has this name for the user's own. No built-in policy has a space in its name. */
const OWN = "your policy";

const policy = byId<HTMLSelectElement>("policy");
const seed = byId<HTMLInputElement>("seed");
const guard = byId<HTMLInputElement>("guard");
const examples = byId<HTMLSelectElement>("examples");
const player = new Player();
const scores = new ScoreTable();
let typing: ReturnType<typeof setTimeout> | undefined;
let isStored = true;
const files = new Map<string, Uint8Array>();
const named = readersOf(files);

const firstText = storedText() ?? FIRST_EXAMPLE;
const editor = new Editor(firstText, takeChange, named);

function takeChange(): void {
  if (EXAMPLES.get(examples.value) !== editor.text) examples.value = "";
  isStored = storeText(editor.text);
  show(
    "notice",
    isStored ? "" : "The browser cannot keep this text, so a reload would lose it.",
    true,
  );
  analyseSoon();
}

const sliders = new Sliders(async (name, value) => {
  try {
    await named.load(editor.text);
    editor.adjust(new Family(editor.text, named).withDefaults({ [name]: value }));
  } catch (error) {
    show("notice", faultText(diagnosticsOf(error)[0]), true);
  }
});

const own = new PolicyEditor(() => {
  policy.value = OWN;
  analyseSoon();
});
const ownCode = () => (policy.value === OWN ? own.code : undefined);

function analyseSoon(): void {
  clearTimeout(typing);
  typing = setTimeout(analyse, TYPING_MILLISECONDS);
}

function current() {
  const code = ownCode();
  // A policy that came in a link is never chosen until the reader has agreed to run it.
  if (policy.value === OWN && code === undefined) policy.value = "binomial";
  return {
    text: editor.text,
    files,
    policy: code === undefined ? policy.value : { code },
    guard: guard.valueAsNumber,
    seed: seed.validity.valid ? Number(seed.value) : 1,
  };
}

const analysis = new WorkerClient((reply) => {
  if (reply.kind === "score") scores.show(reply.score);
  else if (reply.kind === "own-score") scores.showOwn(reply.score);
  else if (reply.kind === "notes") show("notice", reply.notes.join("; "));
  else if (reply.kind === "verdicts") {
    if (reply.text === editor.text) editor.showVerdicts(reply.verdicts);
  } else if (reply.kind === "policy-faults") {
    show("policy-fault", faultText(reply.diagnostics[0]), true);
    byId<HTMLDetailsElement>("own").open = true;
  } else if (reply.kind === "frontier") {
    const { svg, caption } = frontierFigure([reply.rows], reply.others);
    // The SVG is safe to insert, since the browser's own serialiser has escaped every name in it.
    byId("frontier").innerHTML = svg;
    byId("frontier").classList.remove("stale");
    show("frontier-caption", caption);
  } else if (reply.kind === "done") {
    show(
      "scoring",
      "The ratio is the expected weight won, as a share of the best possible, OPT. A guarantee is proven.",
    );
  } else if (reply.kind === "faults" || reply.kind === "instance") {
    editor.showFaults(reply.kind === "faults" ? reply.diagnostics : reply.warnings);
    byId("graph").classList.toggle("stale", reply.kind === "faults");
    if (reply.kind === "instance") {
      player.show(reply);
      sliders.show(reply.ranged);
    } else show("size", "Mend the errors to see the graph of this text.");
  }
});

function analyse(): void {
  scores.markStale();
  show("scoring", "Scoring…");
  analysis.ask({ kind: "analyse", ...current() });
  show("hunted", policy.value);
  show("policy-fault", "");
  show("guarantee", guard.valueAsNumber > 0 ? guard.value : "off");
  byId("frontier").classList.add("stale");
  byId("frontier-figure").hidden = guard.valueAsNumber === 0;
}

function replaceText(text: string, notice?: string): void {
  player.openAt(0);
  show("finding", "");
  editor.replace(text);
  if (notice && isStored) show("notice", notice);
}

function keepFile(path: string, bytes: Uint8Array): void {
  files.set(path, bytes);
  named.forget(path);
}

/** Keeps a file that the text names, so that the text can read it. Any other file replaces the text. */
async function open(file: File): Promise<void> {
  const paths = pathsTo(file.name, editor.text, files);
  if (paths.length > 0) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    for (const path of paths) keepFile(path, bytes);
    show("notice", `The text can read ${file.name} until the page is closed.`);
    analyse();
    return;
  }
  try {
    const { text, notes } = await openFile(file);
    replaceText(text, [`Opened ${file.name}`, ...notes].join("; "));
  } catch (error) {
    const [diagnostic] = diagnosticsOf(error);
    const hint = diagnostic.remedy?.includes("options.")
      ? " (`groupmatch playground FILE` takes each option as a flag)"
      : "";
    show("notice", `Cannot open ${file.name}. ${faultText(diagnostic)}${hint}`, true);
  }
}

async function followLink(): Promise<void> {
  try {
    const { text, code } = (await linked()) ?? {};
    if (code !== undefined) own.offer(code);
    if (text !== undefined && text !== editor.text) replaceText(text);
  } catch {
    show("notice", "This link is damaged or cut short, so your own text is shown.", true);
  }
}

async function share(): Promise<void> {
  const link = await linkTo({ text: editor.text, code: ownCode() });
  try {
    await navigator.clipboard.writeText(link);
    show(
      "notice",
      `The link is copied. It holds the text${ownCode() ? " and your policy" : ""}${files.size > 0 ? ", but not the files that the text names" : ""}.`,
    );
  } catch {
    show("notice", link);
  }
}

policy.append(
  ...knownPolicies.map(({ name }) => new Option(name, name, false, name === "binomial")),
  new Option(OWN, OWN),
);
for (const control of [policy, seed]) control.addEventListener("change", analyse);
guard.addEventListener("input", analyseSoon);

examples.append(...[...EXAMPLES.keys()].map((name) => new Option(name, name)));
examples.addEventListener("change", () => {
  const text = EXAMPLES.get(examples.value);
  if (text !== undefined) replaceText(text);
});

const picker = byId<HTMLInputElement>("file");
byId("open").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  for (const file of picker.files ?? []) await open(file);
  picker.value = "";
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", async (event) => {
  const dropped = [...(event.dataTransfer?.files ?? [])];
  if (dropped.length > 0) event.preventDefault();
  for (const file of dropped) await open(file);
});

byId("undo").addEventListener(
  "click",
  () => editor.undo() || show("notice", "There is nothing to undo."),
);
byId("share").addEventListener("click", share);
addEventListener("hashchange", followLink);
addEventListener("beforeunload", (event) => isStored || event.preventDefault());
setUpHunts(current, (text, losingRun) => {
  if (losingRun) seed.value = String(losingRun.seed);
  replaceText(text);
  player.openAt(losingRun?.steps.length ?? 0);
  analyseSoon();
});

if (location.hash === "#open")
  for (const [path, bytes] of await servedFiles()) keepFile(path, bytes);
await followLink();
analyse();
