export { type CompileOptions, check, compile, type Program } from "./compile.ts";
export type { FileReaders } from "./evaluator/evaluator.ts";
export type { Expectation, Measures } from "./evaluator/expectation.ts";
export type { Parameter, Settings } from "./evaluator/settings.ts";
export { Family, type RangedParameter, type Values } from "./family.ts";
export { format } from "./printer/format.ts";
export { type PrintOptions, print } from "./printer/print.ts";
