import { InputError } from "@groupmatch/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAddress } from "../src/queue/parse-address.ts";

test("a bare host gets Redis's own port and first database, with no login and no TLS", () => {
  expect(parseAddress("redis://host")).toEqual({
    options: { host: "host", port: 6379, db: 0, family: 0 },
    name: "redis://host",
    template: "redis://host",
  });
});

test.each([
  ["redis://host:7000/3", { port: 7000, db: 3 }],
  ["redis://host/?db=3&port=7000&family=6", { port: 7000, db: 3, family: 6 }],
  ["redis://host:1/2?port=3&db=4", { port: 1, db: 2 }],
  ["redis://[::1]:7000", { host: "::1", port: 7000 }],
  ["redis://a%20b:p%40ss@host", { username: "a b", password: "p@ss" }],
  ["redis://host?username=ann&password=secret", { username: "ann", password: "secret" }],
  ["redis://host?connectionName=mine", { connectionName: "mine" }],
  ["redis://host?connectTimeout=5000&keepAlive=0", { connectTimeout: 5000, keepAlive: 0 }],
  ["redis://host?tls=false", { tls: undefined }],
  ["REDISS://host", { tls: { servername: "host" } }],
  ["redis://host?tls=true", { tls: { servername: "host" } }],
  ["rediss://127.0.0.1", { tls: { servername: undefined } }],
])("%s gives %j", (text, options) => {
  expect(parseAddress(text).options).toMatchObject(options);
});

test.each([
  ["redis://:secret@host:7000?db=3", "redis://host:7000/3", "redis://:PASSWORD@host:7000/3"],
  ["rediss://ann:secret@host", "rediss://host", "rediss://USER:PASSWORD@host"],
  ["redis://host?password=secret&tls=1", "redis://host", "rediss://:PASSWORD@host"],
  ["redis://host?port=7000", "redis://host:7000", "redis://host:7000"],
  ["redis://ann@host?family=4", "redis://host?family=4", "redis://USER@host?family=4"],
])("%s is shown without its login", (text, name, template) => {
  expect(parseAddress(text)).toMatchObject({ name, template });
});

test("any password that is percent-encoded comes through, and is never shown", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", minLength: 1 }), (password) => {
      expect(parseAddress(`redis://:${encodeURIComponent(password)}@host`)).toMatchObject({
        options: { host: "host", password },
        name: "redis://host",
        template: "redis://:PASSWORD@host",
      });
    }),
  );
});

test.each([
  ["secret", /not a URL/],
  ["redis://:secret@host:port", /not a URL/],
  ["http://:secret@host", /does not start with redis/],
  ["redis:///0?password=secret", /names no host/],
  ["redis://:secret@host/two", /not a database's number/],
  ["redis://ann:12#secret@host", /not a database's number/],
  ["redis://ann:12?secret@host", /not a database's number/],
  ["redis://ann:12/secret@host", /not a database's number/],
  ["redis://:secret%ff@host", /"%" in it/],
  ["redis://host?password=secret%", /"%" in it/],
  ["redis://:secret@host?db=two", /takes only db=NUMBER/],
  ["redis://:secret@host?family=5", /family=4 or 6/],
  ["redis://:secret@host?protocol=3", /does not take "protocol"/],
  ["redis://:secret@host?keyPrefix=a", /does not take "keyPrefix"/],
  ["redis://host?password=a&secret", /does not take an option/],
  ["redis://:secret@host?connectTimeout=5s", /connectTimeout=MILLISECONDS/],
  ["redis://:secret@host?port=70000", /above 65535/],
  ["redis://:secret@host?db=1&db=2", /db twice/],
  ["rediss://:secret@host?tls=false", /turns it off/],
])("%s is refused with its cause, and without the password", (text, cause) => {
  for (const expected of [InputError, cause, /^(?!.*secret)/s]) {
    expect(() => parseAddress(text)).toThrow(expected);
  }
});
