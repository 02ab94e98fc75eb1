import { isIP } from "node:net";
import { refuse } from "@groupmatch/core";
import type { RedisOptions } from "ioredis";

/** What a `--queue` URL says. ioredis never sees the text, which it would read in its own way. */
export interface Address {
  readonly options: RedisOptions;
  /** The address without its user and password. */
  readonly name: string;
  /** The address to give a worker, with stand-ins for the user and password. */
  readonly template: string;
}

const QUERY_VALUES = new Map([
  ["db", /^\d{1,9}$/],
  ["family", /^[046]$/],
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
  for (const [key, value] of query) {
    if (QUERY_VALUES.get(key)?.test(value) !== false) continue;
    refuseAddress('after "?" it takes only db=NUMBER, and family=4 or 6');
  }

  const host = decoded(hostname).replace(/^\[(.*)\]$/, "$1");
  const db = Number(pathname.slice(1) || query.get("db"));
  const family = Number(query.get("family"));
  const username = decoded(url.username) || query.get("username") || undefined;
  const password = decoded(url.password) || query.get("password") || undefined;
  // Node sends no server name unless it is told to, and a shared host needs it.
  const tls =
    protocol === "rediss:" || query.get("tls")
      ? { servername: isIP(host) ? undefined : host }
      : undefined;

  const server = `${url.host}${db ? `/${db}` : ""}${family ? `?family=${family}` : ""}`;
  const login = `${username ? "USER" : ""}${password ? ":PASSWORD" : ""}`;
  return {
    // Whatever else follows "?" is an option of ioredis, as it is in ioredis's own addresses.
    options: {
      ...Object.fromEntries(query),
      host,
      port: Number(url.port || query.get("port") || 6379),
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
