// AssemblyScript. One instance serves a fixed graph or a growing one. Pointers are byte addresses.
export { addBatches, createFixed, setEdge, setLeft } from "./fixed";
export { addStaged, createGrowing, edgeAtRight, edgeHeldBy, releaseAll } from "./growing";
export { reserve } from "./records";
export { createRights, restart } from "./rights";
