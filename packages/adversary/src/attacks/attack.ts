/**
 * An attack is an instance, or a family of them, in the instance language. An adversary chooses the parameters that
 * have a range. The comment that opens its text says what the attack exploits.
 */
export interface Attack {
  /** Results and errors call the attack by this name. */
  readonly name: string;
  /** This is the text of its `.gm` file. */
  readonly text: string;
  /** These parameters are pinned to a value. A value that is given as text is read as the parameter's type. */
  readonly set?: Readonly<Record<string, number | boolean | string>>;
  /** This holds the text of each file that `import` or `empirical` names, by its path. */
  readonly files?: Readonly<Record<string, string>>;
  /** This holds the numbers of each `column("path", "heading")`, by its path and then its heading. */
  readonly columns?: Readonly<Record<string, Readonly<Record<string, readonly number[]>>>>;
}

export function descriptionOf({ text }: Attack): string {
  const [comment = ""] = /^(?:#.*\r?\n)+/.exec(text.trimStart()) ?? [];
  return comment.replace(/^# ?/gm, "").replace(/\s+/g, " ").trim();
}
