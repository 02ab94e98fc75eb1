// All compiling, scoring and hunting happens here, so that the page never waits.
import { hunt, stress } from "@groupmatch/adversary";
import { InputError, outcomeOf, solve } from "@groupmatch/core";
import { compile, Family, type Program, print } from "@groupmatch/dsl";
import {
  checkClaims,
  evaluate,
  type Score,
  type ScoringOptions,
  sweep,
} from "@groupmatch/evaluate";
import {
  defaultPolicies,
  getPolicy,
  guard,
  knownPolicies,
  type Policy,
  play,
  type Run,
} from "@groupmatch/policies";
import {
  claimOf,
  counted,
  coverageLines,
  exploitLines,
  familyWitness,
  findingText,
  losingRunLines,
  lowestLines,
  PROOFS,
  ratioText,
  sharesText,
  shownWitness,
  verdictText,
} from "@groupmatch/report/internal";
import { diagnosticsOf } from "./faults.ts";
import { loadPolicy } from "./load-policy.ts";
import type { Reply, Request, RunChoice, Verdict, Written } from "./messages.ts";
import { readersOf } from "./side-files.ts";

/** The page spends less work on a score than the command does, since the table follows each key press. */
const EFFORT = { exact: 1e8, sampled: 1e7 };
const FRONTIER = [0.15, 0.2, 0.25, 0.3, 0.33, 0.36];

const tell = (reply: Reply): void => postMessage(reply);
let stop = new AbortController();

function advisorOf({ policy }: RunChoice): Policy {
  return typeof policy === "string" ? getPolicy(policy) : loadPolicy(policy.code);
}

const guarded = (advisor: Policy, guarantee: number): Policy =>
  guarantee > 0 ? guard(advisor, { guarantee }) : advisor;

async function namedFilesOf({ text, files }: Written) {
  const named = readersOf(files);
  const notes = await named.load(text);
  if (notes.length > 0) tell({ kind: "notes", notes });
  return named;
}

/** The claims are checked as `groupmatch test` checks them, and may name the user's own policy. */
async function verdictsOf(
  { instance, expectations }: Program,
  among: readonly Policy[],
  options: ScoringOptions,
): Promise<Verdict[]> {
  const policies = new Map<string, Policy>();
  const verdicts: Verdict[] = [];
  const checkable = expectations.filter(({ asks, place: { line = 1 } }) => {
    try {
      for (const name of asks.flatMap((ask) => ask.policy ?? [])) {
        if (!policies.has(name)) policies.set(name, getPolicy(name, among));
      }
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      verdicts.push({ line, holds: false, found: error.diagnostics[0].message });
      return false;
    }
  });
  const policyOf = (name: string) => policies.get(name) as Policy;
  const checked = await checkClaims(instance, checkable, policyOf, options);
  for (const [i, { holds, findings }] of checked.entries()) {
    const { line = 1 } = checkable[i].place;
    verdicts.push({ line, holds, found: findings.map(findingText).join(", ") });
  }
  return verdicts;
}

async function analyse(request: Request & { kind: "analyse" }, signal: AbortSignal) {
  const named = await namedFilesOf(request);
  const program = compile(request.text, named);
  const { instance, parameters, warnings = [] } = program;
  const ranged = [...parameters.values()].some(({ range }) => range)
    ? new Family(request.text, named).rangedAt({})
    : [];
  const { seed } = request;
  const options = { seed, signal, effort: EFFORT };
  const scoreOf = async (policy: Policy) =>
    (await evaluate(instance, [policy], options)).results[0];
  const outcome = outcomeOf(instance, seed);
  const { opt } = solve(outcome);
  const show = (run: Run) =>
    tell({ kind: "instance", instance: outcome, ranged, warnings, opt, run });
  let advisor: Policy | undefined;
  try {
    advisor = advisorOf(request);
    const policy = guarded(advisor, request.guard);
    show(play(instance, policy, { seed }));
    if (!defaultPolicies(instance).includes(policy))
      tell({ kind: "own-score", score: await scoreOf(policy) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    advisor = undefined;
    show({ weight: 0, seed, steps: [] });
    tell({ kind: "policy-faults", diagnostics: error.diagnostics });
  }
  const others: Score[] = [];
  for (const each of defaultPolicies(instance)) {
    others.push(await scoreOf(each));
    tell({ kind: "score", score: others[others.length - 1] });
  }
  const own = advisor && typeof request.policy !== "string" ? [advisor] : [];
  const verdicts = await verdictsOf(program, [...own, ...knownPolicies], { seed, signal });
  tell({ kind: "verdicts", text: request.text, verdicts });
  if (!advisor || request.guard === 0) return;
  if (!defaultPolicies(instance).includes(advisor)) others.push(await scoreOf(advisor));
  const values = [...new Set([...FRONTIER, request.guard])];
  tell({
    kind: "frontier",
    rows: await sweep(instance, advisor, { name: "guard", values }, options),
    others,
  });
}

async function runStress(request: Request & { kind: "stress" }, signal: AbortSignal) {
  const { seed, time } = request;
  const onProgress = (done: number) => tell({ kind: "progress", done });
  const result = await stress(guarded(advisorOf(request), request.guard), {
    seed,
    time,
    signal,
    onProgress,
  });
  const comments = [verdictText(result), ...lowestLines(result), ...losingRunLines(result)];
  tell({
    kind: "witness",
    text: print(shownWitness(result).instance, {
      comments: [
        ...comments,
        ...exploitLines(result),
        ...(result.holds === false ? [] : coverageLines(result)),
      ],
    }),
    summary: comments.join(" "),
    losingRun: result.losingRun,
  });
}

async function runHunt(request: Request & { kind: "hunt" }, signal: AbortSignal) {
  const { text, seed, vary, groups, time } = request;
  const isFamily = vary === "params";
  const options = { seed, vary, groups: isFamily ? undefined : groups, time };
  const policy = guarded(advisorOf(request), request.guard);
  const named = await namedFilesOf(request);
  const result = await hunt(
    isFamily ? { name: "this text", text, ...named.contents() } : compile(text, named).instance,
    policy,
    {
      ...options,
      signal,
      onProgress: (done, best) => tell({ kind: "progress", done, best }),
    },
  );
  const change = `${policy.name} went from ${ratioText(result.startScore)} to ${ratioText(result)}`;
  const summary = `${change} after ${counted(result.evaluations, "candidate")}; ${result.interrupted ? "stopped early" : PROOFS[result.proof]}.`;
  const witness = isFamily
    ? familyWitness(result, [summary])
    : print(result.instance, { comments: [summary], expectations: [claimOf(result)] });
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
    if (request.kind === "hunt") await runHunt(request, signal);
    else if (request.kind === "stress") await runStress(request, signal);
    else await analyse(request, signal);
  } catch (error) {
    if (error !== signal.reason) tell({ kind: "faults", diagnostics: diagnosticsOf(error) });
  }
  tell({ kind: "done" });
});
