import { edgeCount, type PackedInstance, refuse } from "@groupmatch/core";
import { hashNames, scramble } from "@groupmatch/core/internal";
import type { SearchState } from "./state.ts";

const FORMAT = "groupmatch-checkpoint";
const VERSION = 1;

/** These fields tell one hunt from another. A checkpoint resumes only the same hunt. */
export interface HuntIdentity {
  /** This is a hash of the instance that the hunt started from. */
  readonly instance: string;
  /** This is the name of the policy, with its version if it has one. */
  readonly policy: string;
  /** This is the seed of the hunt. */
  readonly seed: number;
  /** This states what the adversary may choose. */
  readonly limits: string;
}

/**
 * This is where a hunt stands, as data that survives JSON. Store it whole, and give it to `resume`.
 */
export interface Checkpoint {
  /** This marks the data as a checkpoint. */
  readonly format: "groupmatch-checkpoint";
  /** This is the version of the stored format. Later releases open every earlier one. */
  readonly version: number;
  /** This says which hunt it belongs to. */
  readonly of: HuntIdentity;
  /** Only the hunt reads this. */
  readonly state: unknown;
  /** This shows whether the rest has been changed. */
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

export function toCheckpoint(of: HuntIdentity, state: SearchState): Checkpoint {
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

export function fromCheckpoint(checkpoint: Checkpoint, wanted: HuntIdentity): SearchState {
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

/** A hunt that keeps no state gives this to `onProgress` as its `checkpoint`, and it refuses when it is called. */
export const noCheckpoint = (): never =>
  refuse("bad-option", "a hunt over orders or parameters has no checkpoint", "leave it out");
