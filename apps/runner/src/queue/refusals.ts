import { PREFIX } from "./protocol.ts";

/** These ACL rules allow all that the queue does. */
const ALL_RIGHTS = `~${PREFIX}:* &${PREFIX}:* +@read +@write +@scripting +@pubsub +@connection -@dangerous`;

/** ioredis adds the command to each error that the server sends. */
export interface RedisError extends Error {
  readonly code?: string;
  readonly command?: { readonly name: string };
}

export interface Refusal {
  readonly message: string;
  readonly remedy: string;
}

/** Explains an error that will come again at every try, and gives undefined for any other. */
export function refusalIn(error: RedisError, user: string): Refusal | undefined {
  const { message, command } = error;
  if (/^(WRONGPASS|NOAUTH)/.test(message)) {
    const remedy = "check the user and password in the address, and that the user is on";
    return { message: `Redis refused the login: ${message}`, remedy };
  }
  if (/^ERR unknown command/i.test(message)) {
    const remedy = "use Redis 5 or later, with no rename-command for it";
    return { message: `Redis does not have the command ${command?.name.toUpperCase()}`, remedy };
  }
  if (!/^NOPERM|user executing the script|ACL failure in script/.test(message)) return undefined;
  const [right, rule] = missingRight(message);
  return {
    message: `the Redis user may not ${right}`,
    remedy: `grant it with: ACL SETUSER ${user} ${rule} (in all, the queue needs ${ALL_RIGHTS})`,
  };
}

function missingRight(message: string): [right: string, rule: string] {
  const [, name] = /to run the '([^']+)' command/.exec(message) ?? [];
  if (name) return [`run ${name.toUpperCase()}`, `+${name}`];
  if (/\bchannels?\b/.test(message)) return [`use the channels ${PREFIX}:*`, `&${PREFIX}:*`];
  if (/\bkeys?\b/.test(message)) return [`read and write the keys ${PREFIX}:*`, `~${PREFIX}:*`];
  // Before 7.2, Redis does not say which command it has refused to a script.
  return ["run all the reads and writes of the queue's scripts", "+@read +@write -@dangerous"];
}
