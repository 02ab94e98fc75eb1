export { type CompiledPolicy, type CompilePolicyOptions, compilePolicy } from "./compile-policy.ts";
export type { ModuleParameter } from "./generate-module.ts";
export { generateModule } from "./generate-module.ts";
