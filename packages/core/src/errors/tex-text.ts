import { printable } from "./printable.ts";

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
};

/** Writes a user's text so that LaTeX prints it, and runs none of it. */
export const texText = (text: string): string =>
  printable(text).replace(/[\\^~<>|#$%&_{}]/g, (c) => COMMANDS[c] ?? `\\${c}`);
