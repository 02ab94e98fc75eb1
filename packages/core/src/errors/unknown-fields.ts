import { didYouMean } from "./did-you-mean.ts";
import { refuse } from "./input-error.ts";
import { quote } from "./printable.ts";

/** Refuses a field that is not `known`. If a misspelt one were passed over, its default would give a wrong answer. */
export function refuseUnknownFields(
  code: string,
  owner: string,
  given: object,
  known: readonly string[],
): void {
  for (const key of Object.keys(given).filter((each) => !known.includes(each))) {
    const remedy = didYouMean(key, known) ?? `it has: ${known.join(", ")}`;
    refuse(code, `${owner} has no field ${quote(key)}`, remedy);
  }
}
