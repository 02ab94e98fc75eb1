import type { HuntOptions } from "@groupmatch/adversary";
import type { LosingRun } from "@groupmatch/evaluate";
import { counted } from "@groupmatch/report/internal";
import { faultText } from "./faults.ts";
import type { Reply, RunChoice, Written } from "./messages.ts";
import { byId, show } from "./page.ts";
import { WorkerClient } from "./worker-client.ts";

/** Runs hunts and stress tests on the text and policy that `current` gives, and hands over each witness. */
export function setUpHunts(
  current: () => RunChoice & Written,
  takeWitness: (text: string, losingRun?: LosingRun) => void,
): void {
  const [start, stop] = [byId<HTMLButtonElement>("hunt"), byId<HTMLButtonElement>("stop")];
  const progress = byId<HTMLProgressElement>("progress");

  function setRunning(isRunning: boolean): void {
    const hadFocus = document.activeElement === (isRunning ? start : stop);
    start.disabled = isRunning;
    byId<HTMLButtonElement>("stress").disabled = isRunning;
    stop.disabled = !isRunning;
    progress.hidden = !isRunning;
    progress.value = 0;
    if (hadFocus) (isRunning ? stop : start).focus();
  }

  const worker = new WorkerClient((reply: Reply) => {
    if (reply.kind === "progress") {
      progress.value = reply.done;
      if (!reply.best) return;
      show(
        "finding",
        `Lowest so far: ${reply.best.ratio.toFixed(5)}, after ${counted(reply.best.evaluations, "candidate")}.`,
      );
    } else if (reply.kind === "witness") {
      takeWitness(reply.text, reply.losingRun);
      show("finding", `${reply.summary} The witness is in the editor; Undo brings your text back.`);
    } else if (reply.kind === "faults") show("finding", faultText(reply.diagnostics[0]), true);
    else if (reply.kind === "done") setRunning(false);
  });

  byId("hunt-form").addEventListener("submit", (event) => {
    event.preventDefault();
    if (start.disabled) return;
    const groups = byId<HTMLInputElement>("groups").valueAsNumber || undefined;
    const vary = byId<HTMLSelectElement>("vary").value as HuntOptions["vary"];
    setRunning(true);
    show("finding", "Searching…");
    worker.ask({
      kind: "hunt",
      ...current(),
      vary,
      groups,
      time: byId<HTMLInputElement>("seconds").valueAsNumber,
    });
  });
  byId("stress").addEventListener("click", () => {
    setRunning(true);
    show("finding", "Trying the attacks…");
    worker.ask({
      kind: "stress",
      ...current(),
      time: byId<HTMLInputElement>("seconds").valueAsNumber || undefined,
    });
  });
  stop.addEventListener("click", () => worker.stop());
}
