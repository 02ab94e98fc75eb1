import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
} from "vscode-languageserver/node";

/** A request that comes at the wrong time is handed to this method, since only a handler can answer. */
const REFUSE = "groupmatch/refuse";

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "send initialize first" },
  running: { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" },
  "shut down": { code: ErrorCodes.InvalidRequest, message: "the server has shut down: send exit" },
};

/**
 * A connection on standard input and output that keeps the protocol's order, which the library leaves
 * to the server. Outside `initialize` and `shutdown`, requests fail and notifications but `exit` are dropped.
 */
export function connectInOrder(): Connection {
  let state: keyof typeof REFUSALS = "new";
  const isInOrder = (method: string) => state === (method === "initialize" ? "new" : "running");
  const connection = createConnection(process.stdin, process.stdout, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message)) {
          return state === "running" || message.method === "exit" ? next(message) : undefined;
        }
        if (!Message.isRequest(message)) return next(message);
        if (!isInOrder(message.method)) {
          const refused = { ...message, method: REFUSE, params: REFUSALS[state] };
          return next(refused);
        }
        state = message.method === "shutdown" ? "shut down" : "running";
        return next(message);
      },
    },
  });
  connection.onRequest(
    REFUSE,
    ({ code, message }: { code: number; message: string }) => new ResponseError(code, message),
  );
  return connection;
}
