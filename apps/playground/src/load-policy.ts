// Runs the text of a policy file in the worker, with a check of the step limit in each loop and function.
import { InputError, refuse } from "@groupmatch/core";
import { definePolicy, outweighs, type Policy } from "@groupmatch/policies";
import { numbersInText, StepLimit, underLimit } from "@groupmatch/policies/internal";
import { parser } from "@lezer/javascript";

const STEP_SECONDS = 2;
const ON_LOOP = "__groupmatchLoop";
const FILE = "policy.js";
const PROVIDED = { definePolicy, outweighs };
/** `new Function` puts two lines before the text. */
const LINES_ABOVE = 2;
const LOOPS = ["ForStatement", "WhileStatement", "DoStatement"];

export function loadPolicy(code: string): Policy {
  const limit = new StepLimit(STEP_SECONDS, "end this loop");
  const body = asFunctionBody(code);
  let exported: object;
  try {
    const run = new Function(
      ON_LOOP,
      "__provided",
      `"use strict"; let __policy; ${body}\nreturn __policy;\n//# sourceURL=${FILE}`,
    );
    exported = Object(limit.timed(() => run(limit.onLoop, PROVIDED), undefined));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `the policy's text threw ${String(error)}`;
    throw new InputError({ code: "bad-policy", message, place: placeOf(error) });
  }
  const policy =
    "definition" in exported
      ? (exported as Policy)
      : definePolicy(exported as Policy["definition"]);
  return underLimit(policy, limit, placeOf, { numbers: numbersInText(code) });
}

function placeOf(error: unknown) {
  const line = /policy\.js:(\d+)/.exec((error as Error)?.stack ?? "")?.[1];
  return line === undefined ? undefined : { file: FILE, line: Number(line) - LINES_ABOVE };
}

/** It keeps every line where it is. */
function asFunctionBody(code: string): string {
  const edits: [from: number, to: number, text: string][] = [];
  const lineAt = (offset: number) => code.slice(0, offset).split("\n").length;
  const fail = (offset: number, message: string, remedy: string): never => {
    throw new InputError({
      code: "bad-policy",
      message,
      remedy,
      place: { file: FILE, line: lineAt(offset) },
    });
  };
  let hasDefault = false;
  parser.parse(code).iterate({
    enter({ node, name, from, to, type }) {
      if (type.isError)
        fail(from, "this is not JavaScript", "correct it; types are not allowed here");
      if (name === "ImportDeclaration") {
        const [, names] =
          /^import\s*(\{[^}]*\})\s*from\s*["']@groupmatch\/policies["']/.exec(
            code.slice(from, to),
          ) ?? [];
        if (!names)
          fail(from, "nothing else can be imported here", "import only from @groupmatch/policies");
        edits.push([from, to, `const ${names.replace(/\bas\b/g, ":")} = __provided;`]);
      }
      if (name === "default" && node.prevSibling?.name === "export") {
        edits.push([node.prevSibling.from, to, "__policy ="]);
        hasDefault = true;
      }
      if (name === "Block" && /Function|Method|Property/.test(node.parent?.name ?? "")) {
        edits.push([from + 1, from + 1, `${ON_LOOP}();`]);
      }
      const body = name === "DoStatement" ? node.firstChild?.nextSibling : node.lastChild;
      if (LOOPS.includes(name) && body) {
        edits.push([body.from, body.from, `{${ON_LOOP}();`], [body.to, body.to, "}"]);
      }
    },
  });
  if (!hasDefault)
    refuse("bad-policy", "the text has no policy", "write export default definePolicy({ … })");
  return edits
    .sort((a, b) => a[0] - b[0])
    .reduceRight((text, [from, to, insert]) => text.slice(0, from) + insert + text.slice(to), code);
}
