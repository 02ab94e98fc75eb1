// The plugins with which each bundler writes the licences of the packages that it has bundled.
import { readFileSync } from "node:fs";
import { licensePlugin } from "rolldown-license-plugin";

const OWN_LICENCE = readFileSync(new URL("../LICENSE", import.meta.url), "utf8").trim();
const RULE = `\n\n${"-".repeat(80)}\n\n`;

/** `write` emits LICENSES.txt. `gather` adds to it from a bundle built on the way, such as a worker. */
export function licenceNotices() {
  const notices = new Set();
  function add(packages, context) {
    for (const { name, version, license, licenseText } of packages) {
      if (!licenseText) context.error(`${name} has no licence text, so it cannot be bundled.`);
      notices.add(`${name} ${version} (${license})\n\n${licenseText.trim()}`);
    }
  }
  function addAndEmit(packages, context) {
    add(packages, context);
    const opening = `groupmatch\n\n${OWN_LICENCE}\n\nThe files here also hold the packages below.`;
    const source = `${[opening, ...[...notices].sort()].join(RULE)}\n`;
    context.emitFile({ type: "asset", fileName: "LICENSES.txt", source });
  }
  return { gather: licensePlugin({ done: add }), write: licensePlugin({ done: addAndEmit }) };
}
