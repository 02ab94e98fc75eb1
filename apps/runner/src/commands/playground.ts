import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, resolve } from "node:path";
import { refuse } from "@groupmatch/core";
import type { Flags } from "../cli/commands.ts";
import type { InputFlags } from "../cli/flags.ts";
import { readBytes } from "../io/files.ts";
import { openSource } from "../io/load-instance.ts";
import { instanceText } from "../io/save-instance.ts";
import { shipped } from "../shipped.ts";
import { say } from "../terminal/output.ts";

const DEFAULT_PORT = 4173;
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export async function playgroundCommand(
  file: string | undefined,
  flags: Flags<"playground">,
): Promise<void> {
  // The server answers from a fixed list of pages, so that no request can name any other file.
  const pages = new Map<string, string | Buffer>();
  for (const name of readdirSync(shipped("playground"))) {
    pages.set(`/${name}`, readFileSync(shipped(`playground/${name}`)));
  }
  for (const [path, body] of file === undefined ? [] : await pagesOf(file, flags))
    pages.set(path, body);

  const server = createServer((request, response) => {
    const path = request.url?.replace(/\?.*/, "").replace(/^\/$/, "/index.html") ?? "";
    // The Host header is checked, because another site's name can be made to resolve to this machine.
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "");
    const body = isLocal ? pages.get(path) : undefined;
    const type = `${TYPES[body === undefined ? "" : extname(path)] ?? "text/plain"}; charset=utf-8`;
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": type,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
    });
    response.end(body ?? "Not found");
  });
  // The browser saves the text under the page's address, so the same port is tried first each time.
  const failure =
    (await listenOn(server, flags.port ?? DEFAULT_PORT)) &&
    (flags.port === undefined ? await listenOn(server, 0) : "it is taken or reserved");
  if (failure) {
    refuse(
      "cannot-listen",
      `cannot listen on the port ${flags.port ?? 0}: ${failure}`,
      "choose another with --port",
    );
  }
  const { port } = server.address() as AddressInfo;
  say(
    `The playground is at http://127.0.0.1:${port}/${file === undefined ? "" : "#open"}`,
    "Press Ctrl-C to stop.",
  );
}

/** Makes the server listen on the port. Gives the cause if that fails, and otherwise undefined. */
async function listenOn(server: Server, port: number): Promise<string | undefined> {
  server.listen(port, "127.0.0.1");
  return once(server, "listening").then(
    () => undefined,
    (error: Error) => error.message,
  );
}

/** A `.gm` file opens as it is written, errors and all, and the files that it names come with it. */
async function pagesOf(file: string, flags: InputFlags): Promise<[string, string | Buffer][]> {
  const source = await openSource(file, flags);
  if (source.gmText === undefined || flags.set || flags.arrivals) {
    return [
      ["/opened.gm", (await instanceText((await source.build()).instance, "gm")).text],
      ["/named-files.json", "[]"],
    ];
  }
  await source.named.load(source.gmText);
  const { files, columns } = source.named.contents();
  const paths = [...new Set([...Object.keys(files), ...Object.keys(columns)])];
  return [
    ["/opened.gm", source.gmText],
    ["/named-files.json", JSON.stringify(paths)],
    ...paths.map((path, index): [string, Buffer] => [
      `/named-file-${index}`,
      readBytes(resolve(dirname(file), path)),
    ]),
  ];
}
