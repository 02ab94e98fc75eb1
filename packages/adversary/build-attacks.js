// Puts the text of the attacks and of the records into a module, since a library reads no files.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const textsIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".gm"))
    .sort()
    .map((file) => ({ name: file.slice(0, -3), text: readFileSync(`${folder}/${file}`, "utf8") }));

writeFileSync(
  "dist/attacks/texts.js",
  `export const families = ${JSON.stringify(textsIn("attacks"))};
export const records = ${JSON.stringify(textsIn("../../examples/records"))};
`,
);
