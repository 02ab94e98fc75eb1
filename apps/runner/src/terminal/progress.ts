import { printable } from "@groupmatch/core";

const BAR = 24;
const QUIET_MILLISECONDS = 200;

/** Runs `work` with a bar on standard error, if that is a terminal and the work takes a while. */
export async function withProgress<T>(
  label: string,
  work: (show: (done: number, detail?: string) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => {});
  let shownAt = performance.now();
  try {
    return await work((done, detail = "") => {
      if (performance.now() - shownAt < QUIET_MILLISECONDS) return;
      shownAt = performance.now();
      const filled = Math.round(BAR * done);
      const line = `${"█".repeat(filled)}${"░".repeat(BAR - filled)} ${Math.floor(100 * done)}% ${label} ${detail}`;
      stderr.write(`\r${printable(line).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
    });
  } finally {
    stderr.write("\r\x1b[K");
  }
}
