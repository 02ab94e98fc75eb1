import type { PackedInstance } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { edgeCount, hashNames, scramble } from "@groupmatch/core/internal";
import type { SearchState } from "./state.ts";

const FORMAT = "groupmatch-checkpoint";
const VERSION = 1;

/** What a hunt is of. A checkpoint resumes only the same one. */
export interface Identity {
  readonly instance: string;
  readonly policy: string;
  readonly seed: number;
  readonly limits: string;
}

/** Where a hunt stands, as data that survives JSON. Only `format` and `version` are for reading. */
export interface Checkpoint {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly of: Identity;
  readonly state: unknown;
  readonly checksum: string;
}

const digest = (text: string): string =>
  Array.from(hashNames([text]), (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");

export function fingerprint(instance: PackedInstance): string {
  const { graph, groups, leftNames, rightNames, groupNames, arrivals } = instance;
  const edges = edgeCount(graph);
  const weightWords = new Int32Array(graph.edgeWeight.slice(0, edges).buffer);
  const mix = (words: Int32Array) => words.reduce((hash, word) => scramble(hash ^ word) + 1, 0);
  const columns = [
    graph.firstEdge,
    graph.edgeRight.subarray(0, edges),
    weightWords,
    groups.partOf,
  ].map(mix);
  const capacities = graph.capacity ? [[...graph.capacity]] : [];
  return digest(
    JSON.stringify([leftNames, rightNames, groupNames, arrivals, columns, ...capacities]),
  );
}

export function toCheckpoint(of: Identity, state: SearchState): Checkpoint {
  return {
    format: FORMAT,
    version: VERSION,
    of,
    state,
    checksum: digest(JSON.stringify([of, state])),
  };
}

export function refuseCheckpoint(cause: string): never {
  return refuse(
    "bad-checkpoint",
    `the checkpoint ${cause}`,
    "resume the same hunt, or name a new checkpoint file",
  );
}

export function fromCheckpoint(checkpoint: Checkpoint, wanted: Identity): SearchState {
  if (checkpoint?.format !== FORMAT) refuseCheckpoint("is some other kind of file");
  const { version, of, state, checksum } = checkpoint;
  if (version !== VERSION) {
    refuse(
      "version",
      `the checkpoint has format version ${version}, and only ${VERSION} is known here`,
      "update groupmatch",
    );
  }
  if (checksum !== digest(JSON.stringify([of, state]))) refuseCheckpoint("is damaged");
  if (of.policy !== wanted.policy) refuseCheckpoint(`is from another policy, ${of.policy}`);
  if (of.seed !== wanted.seed) refuseCheckpoint(`is from another seed, ${of.seed}`);
  if (of.instance !== wanted.instance) refuseCheckpoint("is from another instance");
  if (of.limits !== wanted.limits) refuseCheckpoint("is from a hunt with other limits");
  return state as SearchState;
}

/** What the hunts that keep no state offer in place of a checkpoint. */
export const noCheckpoint = (): never =>
  refuse("bad-option", "a hunt over orders or parameters has no checkpoint", "leave it out");
