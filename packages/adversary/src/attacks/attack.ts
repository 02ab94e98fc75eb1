/**
 * An instance, or a family of them, in the instance language. An adversary chooses the parameters
 * that have a range. The opening comment says what the attack exploits.
 */
export interface Attack {
  readonly name: string;
  readonly text: string;
  /** Pins parameters. Text is read as the parameter's type. */
  readonly set?: Readonly<Record<string, number | boolean | string>>;
  /** The text of each file that `empirical("path")` names. */
  readonly files?: Readonly<Record<string, string>>;
}

export function descriptionOf({ text }: Attack): string {
  const [comment = ""] = /^(?:#.*\r?\n)+/.exec(text.trimStart()) ?? [];
  return comment.replace(/^# ?/gm, "").replace(/\s+/g, " ").trim();
}
