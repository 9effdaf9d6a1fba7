// A worker's side of the exchange with a Supervisor.
import { messageOf } from "../dom";

export type Report<Reply> =
  | { kind: "started" }
  | { kind: "done"; reply: Reply }
  | { kind: "failed"; message: string };

export function serve<Reply>(handle: (request: never) => Promise<Reply>): void {
  const report = (message: Report<Reply>): void => postMessage(message);
  addEventListener("message", (event: MessageEvent) => {
    report({ kind: "started" });
    handle(event.data as never).then(
      (reply) => report({ kind: "done", reply }),
      (error: unknown) => report({ kind: "failed", message: messageOf(error) }),
    );
  });
}
