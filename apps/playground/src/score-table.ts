import type { Score } from "@groupmatch/evaluate";
import { builtInPolicies, knownPolicies } from "@groupmatch/policies";
import { SCORE_HEADINGS, scoreCells } from "@groupmatch/report/internal";
import { byId, create } from "./page.ts";

/** The table has a row for each policy. A row is faint until its score for the present text has come. */
export class ScoreTable {
  private readonly rows = new Map<string, HTMLTableRowElement>();
  /** The policies of these rows suit only some instances, so each row is hidden until its score comes. */
  private readonly occasional: HTMLTableRowElement[] = [];
  /** This row shows the chosen policy, if that is guarded or has no other row. */
  private readonly own: HTMLTableRowElement;

  constructor() {
    const table = byId<HTMLTableElement>("scores");
    table
      .createTHead()
      .insertRow()
      .append(...["policy", ...SCORE_HEADINGS].map((text) => create("th", text)));
    const body = table.createTBody();
    this.own = Object.assign(body.insertRow(), { className: "own", hidden: true });
    for (const policy of knownPolicies) {
      const { name, definition } = policy;
      const row = Object.assign(body.insertRow(), { title: definition.summary });
      if (!builtInPolicies.includes(policy))
        this.occasional.push(Object.assign(row, { hidden: true }));
      row.append(create("td", name));
      this.rows.set(name, row);
    }
  }

  markStale(): void {
    for (const row of [this.own, ...this.occasional]) row.hidden = true;
    for (const row of this.rows.values()) row.classList.add("stale");
  }

  showOwn(score: Score): void {
    this.show(score, this.own);
  }

  show(score: Score, row = this.rows.get(score.policy)): void {
    row?.replaceChildren(...[score.policy, ...scoreCells(score)].map((text) => create("td", text)));
    row?.classList.remove("stale");
    row?.removeAttribute("hidden");
  }
}
