// All compiling, scoring and hunting happens here, so that the page never waits.
import { hunt } from "@groupmatch/adversary";
import { solve } from "@groupmatch/core";
import { compile, print } from "@groupmatch/dsl";
import { evaluate } from "@groupmatch/evaluate";
import { builtInPolicies, play } from "@groupmatch/policies";
import { claimOf, counted, PROOFS, ratioText, sharesText } from "@groupmatch/report/internal";
import { diagnosticsOf } from "./faults.ts";
import type { Reply, Request } from "./messages.ts";

/** Less than the command spends, since the table follows each key press. */
const EFFORT = { exact: 1e8, sampled: 1e7 };

const tell = (reply: Reply): void => postMessage(reply);
let stop = new AbortController();

async function analyse({ text, policy, seed }: Request & { kind: "analyse" }, signal: AbortSignal) {
  const { instance } = compile(text);
  tell({
    kind: "instance",
    instance,
    opt: solve(instance).opt,
    run: play(instance, policy, { seed }),
  });
  for (const each of builtInPolicies) {
    const { results } = await evaluate(instance, [each], { seed, signal, effort: EFFORT });
    tell({ kind: "score", score: results[0] });
  }
}

async function runHunt(
  { text, policy, ...options }: Request & { kind: "hunt" },
  signal: AbortSignal,
) {
  const result = await hunt(compile(text).instance, policy, {
    ...options,
    signal,
    onProgress: (done, best) => tell({ kind: "progress", done, best }),
  });
  const change = `${policy} went from ${ratioText(result.startScore)} to ${ratioText(result)}`;
  const summary = `${change} after ${counted(result.evaluations, "candidate")}; ${result.interrupted ? "stopped early" : PROOFS[result.proof]}.`;
  const witness = print(result.instance, { comments: [summary], expectations: [claimOf(result)] });
  tell({
    kind: "witness",
    text: witness,
    summary: `${summary} Of OPT, ${sharesText(result.shares)}.`,
  });
}

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  stop.abort();
  if (request.kind === "stop") return;
  stop = new AbortController();
  const { signal } = stop;
  try {
    await (request.kind === "hunt" ? runHunt(request, signal) : analyse(request, signal));
  } catch (error) {
    if (error !== signal.reason) tell({ kind: "faults", diagnostics: diagnosticsOf(error) });
  }
  tell({ kind: "done" });
});
