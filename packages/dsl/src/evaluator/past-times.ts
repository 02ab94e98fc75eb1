import { quote, refuse } from "@groupmatch/core";
import { NUMBER } from "../syntax/words.ts";

const TIME = new RegExp(`^${NUMBER}$`);

/** Reads a file of past arrival times: one number a line, after a heading if it has one. */
export function readPastTimes(text: string, file: string): number[] {
  const times: number[] = [];
  let isFirst = true;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const cell = line.replace(/#.*/, "").trim();
    if (cell === "") continue;
    if (TIME.test(cell)) times.push(Number(cell));
    else if (!isFirst || /^[-+.\d]/.test(cell)) {
      const message = `line ${index + 1} of ${file} holds ${quote(cell.slice(0, 40))}, which is no time`;
      refuse(
        "bad-time",
        message,
        "give one number of 0 or more on each line, with a decimal point",
      );
    }
    isFirst = false;
  }
  return times;
}
