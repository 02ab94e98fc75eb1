/**
 * An instance, or a family of them, in the instance language. Its opening comment says what it
 * exploits. If it has a whole parameter `groups`, it is also tried with a few groups.
 */
export interface Attack {
  readonly name: string;
  readonly text: string;
}

export function descriptionOf({ text }: Attack): string {
  const [comment = ""] = /^(?:#.*\r?\n)+/.exec(text.trimStart()) ?? [];
  return comment.replace(/^# ?/gm, "").replace(/\s+/g, " ").trim();
}
