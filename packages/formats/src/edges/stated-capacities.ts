import { InputError, type Place, placingErrors, quote } from "@groupmatch/core";
import type { InstanceBuilder } from "@groupmatch/core/internal";
import { listed } from "../layout/headings.ts";
import type { Reading } from "../options.ts";

/** Keeps the files' capacities by name, since a row that is left out may give one before its vertex exists. */
export class StatedCapacities {
  private readonly byName = new Map<string, { capacity: number; place: () => Place }>();

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Records a capacity, unless it is NaN. `place` is called later, so its answer must not change as reading goes on. */
  state(name: string, capacity: number, place: () => Place): void {
    if (Number.isNaN(capacity)) return;
    const earlier = this.byName.get(name);
    if (!earlier) this.byName.set(name, { capacity, place });
    if (!earlier || earlier.capacity === capacity) return;
    throw new InputError({
      code: "two-capacities",
      message: `the right vertex ${quote(name)} has two capacities, ${earlier.capacity} and ${capacity}`,
      remedy:
        "give it one capacity; if these belong to the other side, make that the right one with options.rightColumn",
      place: place(),
      related: { place: earlier.place(), message: "first here" },
    });
  }

  applyTo(builder: InstanceBuilder, { file, notes }: Reading): void {
    const closed: string[] = [];
    for (const [name, { capacity, place }] of this.byName) {
      const right = builder.rights.idOf(name);
      if (right === undefined) continue;
      placingErrors(place, () => builder.setCapacity(right, capacity));
      if (capacity === 0) closed.push(name);
    }
    if (closed.length > 0) {
      notes.push(
        `left out the right vertices of ${file} with a capacity of 0, and their edges: ${listed(closed)}`,
      );
    }
  }
}
