// For the other groupmatch packages only. Anything here may change in any release.
export * from "./arrivals/clock.ts";
export * from "./arrivals/order-law.ts";
export { isBuiltIn, parseSettings } from "./built-in.ts";
export { LiveGame } from "./live/live-game.ts";
export type { Outcome } from "./referee/game.ts";
export * from "./referee/table.ts";
export * from "./skip-chances.ts";
