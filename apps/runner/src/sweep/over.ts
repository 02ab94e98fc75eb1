// `--over NAME=VALUES` names a parameter of the policy or of the file, the guard, the demand, or a log's window.
import { quote, refuse } from "@groupmatch/core";
import { WINDOW_SECONDS } from "@groupmatch/formats/internal";
import type { Policy } from "@groupmatch/policies";
import type { InputFlags } from "../cli/flags.ts";
import { parseOver, parseValues } from "../cli/sweep-values.ts";
import type { Changes, Source } from "../io/load-instance.ts";

export interface Over {
  readonly name: string;
  readonly values: readonly number[];
  readonly isOfGuard: boolean;
  /** Says how the file is built for one value. It is undefined if the values change only the policy. */
  readonly changesAt?: (value: number) => Changes;
}

/** `policy.p` and `file.p` say whose parameter it is, where both have one. */
export async function resolveOver(
  text: string,
  policies: readonly Policy[],
  source: Source,
  flags: InputFlags,
): Promise<Over> {
  const { name: written, values } = parseOver(text);
  const [, owner, name] = /^(?:(policy|file)\.)?(.*)$/.exec(written) as RegExpExecArray;
  const ofPolicies = policies.flatMap(({ definition }) =>
    Object.entries(definition.parameters ?? {}),
  );
  const ofPolicy = owner === "file" ? undefined : ofPolicies.find(([key]) => key === name)?.[1];
  const isLog = source.gmText === undefined;
  if (name === "window" && isLog && !ofPolicy) return overWindows(values, flags);

  const { parameters } = await source.build();
  const isOfFile = owner !== "policy" && parameters.has(name);
  if (name === "demand" && !ofPolicy && !isOfFile) {
    if (flags.demand !== undefined) {
      refuse("bad-option", "the demand is both set and swept", "leave out --demand");
    }
    return {
      name,
      isOfGuard: false,
      values: parseValues(values, true),
      changesAt: (demand) => ({ demand }),
    };
  }
  if (ofPolicy && isOfFile) {
    const message = `both the policy and the file have a parameter ${quote(name)}`;
    refuse("bad-option", message, `write policy.${name} or file.${name}`);
  }
  const isOfGuard = written === "guard" && policies.length > 0 && !ofPolicy && !isOfFile;
  if (!ofPolicy && !isOfFile && !isOfGuard) {
    const known = new Set([
      ...ofPolicies.map(([key]) => key),
      ...parameters.keys(),
      ...(policies.length > 0 ? ["guard"] : []),
      ...(isLog ? ["window"] : []),
    ]);
    const message =
      policies.length > 0
        ? `neither the policy nor the file has a parameter ${quote(name)}`
        : `${source.file} has no parameter ${quote(name)}`;
    const listed = known.size > 0 ? `there are: ${[...known].join(", ")}` : "it has none";
    refuse(
      "unknown-parameter",
      message,
      policies.length > 0 ? listed : `${listed}; sweep varies a policy's`,
    );
  }
  if (isOfFile && Object.hasOwn(source.settings, name)) {
    refuse("bad-option", `${name} is both set and swept`, "leave it out of --set");
  }
  const isWhole = ofPolicy ? ofPolicy.kind === "count" : parameters.get(name)?.type === "int";
  const changesAt = isOfFile ? (value: number) => ({ set: { [name]: value } }) : undefined;
  return { name, isOfGuard, values: parseValues(values, isWhole), changesAt };
}

const LENGTH_WITH_UNIT = /(\d+(?:\.\d+)?)\s*(min|[smhd])\b/g;

/** Lengths with a unit become seconds. Bare numbers count whatever the time column does. */
function overWindows(text: string, { window }: InputFlags): Over {
  if (window !== undefined) {
    refuse("bad-option", "the window is both set and swept", "leave out --window");
  }
  const inSeconds = text.replace(LENGTH_WITH_UNIT, (_, amount, unit) =>
    String(Number((Number(amount) * WINDOW_SECONDS[unit]).toPrecision(15))),
  );
  const hasUnits = inSeconds !== text;
  if (hasUnits && /\d/.test(text.replace(LENGTH_WITH_UNIT, ""))) {
    const message = `only some lengths in ${quote(text)} have a unit`;
    refuse("bad-option", message, "give each one its unit, as in window=10s,1m");
  }
  return {
    name: "window",
    isOfGuard: false,
    values: parseValues(inSeconds, false),
    changesAt: (value) => ({ window: hasUnits ? `${value}s` : String(value) }),
  };
}
