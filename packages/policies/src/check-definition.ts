import { didYouMean, type Parameter, type PolicyDefinition, quote, refuse } from "@groupmatch/core";

const RANGES: Record<Parameter["kind"], [fits: (value: number) => boolean, wanted: string]> = {
  chance: [(value) => value >= 0 && value <= 1, "a number from 0 to 1"],
  count: [(value) => Number.isSafeInteger(value) && value >= 0, "a whole number of 0 or more"],
  real: [Number.isFinite, "a finite number"],
};

/** Checks what the types promise of a definition, since a policy may be written in JavaScript. */
export function checkDefinition(definition: PolicyDefinition): void {
  if (typeof definition?.name !== "string" || typeof definition.start !== "function") {
    const remedy = "write definePolicy({ name, start(setting) { return (arrival) => … } })";
    refuse("bad-policy", "a policy needs a `name` and a `start` function", remedy);
  }
  const { name, parameters = {} } = definition;
  if (name === "" || name.includes(":")) {
    refuse(
      "bad-policy",
      `a policy cannot be called ${quote(name)}`,
      "give it a name without a colon",
    );
  }
  for (const key of ["guarantee", "structure"] as const) {
    if (definition[key] === undefined || typeof definition[key] === "function") continue;
    refuse(
      "bad-policy",
      `\`${key}\` of the policy ${name} is not a function`,
      `write ${key}: () => …`,
    );
  }
  if (definition.proof !== undefined && definition.proof !== "paced") {
    refuse(
      "bad-policy",
      `the policy ${name} names an unknown \`proof\``,
      'write "paced", or leave it out',
    );
  }
  const { decisionWork = 1 } = definition;
  if (!(Number.isFinite(decisionWork) && decisionWork > 0)) {
    const message = `\`decisionWork\` of the policy ${name} cannot be ${decisionWork}`;
    refuse("bad-policy", message, "give a number of nanoseconds above 0, or leave it out");
  }
  for (const [key, parameter] of Object.entries(parameters ?? {})) {
    if (!Object.hasOwn(RANGES, parameter?.kind)) {
      const remedy = `write ${key}: { kind: "chance", "count" or "real", default: 1 }`;
      refuse("bad-policy", `the parameter ${quote(key)} of the policy ${name} has no kind`, remedy);
    }
    if (parameter.default !== undefined) checkSetting(definition, key, parameter.default);
  }
}

export function checkSetting(
  { name, parameters = {} }: PolicyDefinition,
  key: string,
  value: number,
): void {
  const known = Object.keys(parameters);
  if (!known.includes(key)) {
    const has = known.length === 0 ? "it has no parameters" : `it has: ${known.join(", ")}`;
    const message = `the policy ${name} has no parameter ${quote(key)}`;
    refuse("unknown-parameter", message, didYouMean(key, known) ?? has);
  }
  const [fits, wanted] = RANGES[parameters[key].kind];
  if (!fits(value)) {
    refuse("bad-parameter", `${key} of the policy ${name} cannot be ${value}`, `use ${wanted}`);
  }
}

/** Runs a part of a policy other than its play, and names the policy if that throws. */
export function consulting<T>({ name }: PolicyDefinition, part: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    return refuse(
      "bad-policy",
      `\`${part}\` of the policy ${quote(name)} threw ${String(error)}`,
      "mend it, or leave it out",
    );
  }
}
