// An HTTP service that decides on groups as they come, and goes on where it stood after a crash.
//
//   node examples/service.js rides.journal 8080
//   curl localhost:8080 --data '{"group": "g1", "left": {"ann": {"red": 12, "blue": 9}}}'
import { appendFileSync, fsyncSync, ftruncateSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { InputError } from "@groupmatch/core";
import { guard, PolicyError, Referee } from "@groupmatch/policies";

const policy = guard("greedy", { guarantee: 0.3 });
const setting = { right: ["red", "blue"], capacity: { red: 20, blue: 30 }, groups: 100 };
const [path, port] = process.argv.slice(2);

// A last line without its end was never answered, so it is cut off.
const journal = openSync(path, "a+");
const stored = readFileSync(path);
const wholeLines = stored.subarray(0, stored.lastIndexOf("\n") + 1);
ftruncateSync(journal, wholeLines.length);

/** The referee returns a step only after this has put it on the disk. */
function record(line) {
  appendFileSync(journal, `${line}\n`);
  fsyncSync(journal);
}

const referee =
  wholeLines.length > 0
    ? Referee.resume(wholeLines.toString().split("\n"), { policy, record })
    : new Referee(policy, setting, { record });

/** A client that has had no answer sends its group again, and gets the same step. */
function answer(body) {
  try {
    return [200, referee.arrive(JSON.parse(body))];
  } catch (error) {
    const isBadGroup = error instanceof InputError && !(error instanceof PolicyError);
    if (isBadGroup || error instanceof SyntaxError) return [400, { error: error.message }];
    // After a fault of the disk or the policy, only a restart from the journal is safe.
    throw error;
  }
}

const server = createServer(async (request, response) => {
  const [status, result] = answer(await text(request).catch(() => ""));
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(result));
});
server.listen(Number(port), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port} has seen ${referee.arrived} groups`);
});
