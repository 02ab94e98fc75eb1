export type { Figure } from "./figures/figure.ts";
export { frontierFigure } from "./figures/frontier-figure.ts";
export { type InstanceFigureOptions, instanceFigure } from "./figures/instance-figure.ts";
export { figureOf, type Report, renderReport } from "./render-report.ts";
export type { Comparison, ComparisonRow } from "./text/comparison.ts";
