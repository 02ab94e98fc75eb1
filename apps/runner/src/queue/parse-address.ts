import { isIP } from "node:net";
import { quote, refuse } from "@groupmatch/core";
import type { RedisOptions } from "ioredis";

/** What a `--queue` URL says. ioredis never sees the text, which it would read in its own way. */
export interface Address {
  readonly options: RedisOptions;
  /** The address without its user and password. */
  readonly name: string;
  /** The address to give a worker, with stand-ins for the user and password. */
  readonly template: string;
}

const TEXT = { form: /^/, told: "TEXT" };
const MILLISECONDS = { form: /^\d{1,9}$/, told: "MILLISECONDS" };

/** All that may follow "?". ioredis would take any of its options there, but only as text. */
const QUERY_OPTIONS = new Map([
  ["db", { form: /^\d{1,9}$/, told: "NUMBER" }],
  ["port", { form: /^\d{1,5}$/, told: "NUMBER" }],
  ["family", { form: /^[046]$/, told: "4 or 6" }],
  ["username", TEXT],
  ["password", TEXT],
  ["tls", { form: /^(true|false|1|0|)$/, told: "true or false" }],
  ["connectionName", { form: /^[!-~]*$/, told: "WORD" }],
  ["connectTimeout", MILLISECONDS],
  ["keepAlive", MILLISECONDS],
]);

export function parseAddress(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : refuseAddress("it is not a URL");
  const { protocol, hostname, pathname, searchParams: query } = url;
  if (!/^rediss?:$/.test(protocol)) refuseAddress("it does not start with redis:// or rediss://");
  if (hostname === "") refuseAddress("it names no host");
  // The rest of a password that holds "#", "?" or "/" ends up in these parts.
  if (url.hash !== "" || url.search.includes("@") || !/^\/?\d{0,9}$/.test(pathname)) {
    refuseAddress("what follows the host is not a database's number");
  }
  decoded(url.search);
  checkQuery(query);

  const host = decoded(hostname).replace(/^\[(.*)\]$/, "$1");
  const db = Number(pathname.slice(1) || query.get("db"));
  const family = Number(query.get("family"));
  const username = decoded(url.username) || query.get("username") || undefined;
  const password = decoded(url.password) || query.get("password") || undefined;
  const port = Number(url.port || query.get("port") || 6379);
  if (port > 65535) refuseAddress("its port is above 65535");
  if (protocol === "rediss:" && /false|0/.test(query.get("tls") ?? "")) {
    refuseAddress("rediss:// turns TLS on, and tls=false turns it off");
  }
  const usesTls = protocol === "rediss:" || /true|1/.test(query.get("tls") ?? "");
  // Node sends no server name unless it is told to, and a shared host needs it.
  const tls = usesTls ? { servername: isIP(host) ? undefined : host } : undefined;
  const numbers = ["connectTimeout", "keepAlive"].filter((key) => query.has(key));

  const hasOtherPort = url.port !== "" || port !== 6379;
  const server = `${hostname}${hasOtherPort ? `:${port}` : ""}${db ? `/${db}` : ""}${family ? `?family=${family}` : ""}`;
  const login = `${username ? "USER" : ""}${password ? ":PASSWORD" : ""}`;
  return {
    options: {
      ...Object.fromEntries(numbers.map((key) => [key, Number(query.get(key))])),
      connectionName: query.get("connectionName") || undefined,
      host,
      port,
      db,
      family,
      username,
      password,
      tls,
    },
    name: `${protocol}//${server}`,
    template: `${tls ? "rediss:" : protocol}//${login && `${login}@`}${server}`,
  };
}

function checkQuery(query: URLSearchParams): void {
  for (const [key, value] of query) {
    const option = QUERY_OPTIONS.get(key);
    if (!option) {
      // A word without a value may be the end of a password that holds "&".
      const named = value === "" && query.has("password") ? "an option" : quote(key);
      const message = `--queue does not take ${named} in its address`;
      refuse("bad-option", message, `after "?" use only ${[...QUERY_OPTIONS.keys()].join(", ")}`);
    }
    if (!option.form.test(value)) refuseAddress(`it takes only ${key}=${option.told}`);
    if (query.getAll(key).length > 1) refuseAddress(`it gives ${key} twice`);
  }
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return refuseAddress('a "%" in it does not encode a character');
  }
}

/** The text is not shown, since any part of it may be the password. */
function refuseAddress(cause: string): never {
  return refuse(
    "bad-option",
    `--queue is not the address of a Redis server: ${cause}`,
    "write redis://HOST or redis://:PASSWORD@HOST:PORT/DB, with the password percent-encoded",
  );
}
