// Runs jobs in a worker, one at a time, and ends the worker when a job takes too long.
import type { Report } from "./serve";

const timeLimitSeconds = 5;

/** A job that is no longer wanted gets this long, since a new worker has a cost too. */
const graceMilliseconds = 200;

export class Supervisor<Request, Reply> {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: string) {}

  /** `name` is the program's, for messages. The promise is rejected if the signal is aborted. */
  async run(name: string, request: Request, signal: AbortSignal): Promise<Reply> {
    const job = this.#queue.then(() => {
      signal.throwIfAborted();
      return this.#start(name, request, signal);
    });
    this.#queue = job.catch(() => undefined);
    const reply = await job;
    signal.throwIfAborted();
    return reply;
  }

  #start(name: string, request: Request, signal: AbortSignal): Promise<Reply> {
    const worker = (this.#worker ??= new Worker(this.script, { type: "module" }));
    const ended = new AbortController();

    return new Promise<Reply>((resolve, reject) => {
      const stop = (message: string): void => {
        worker.terminate();
        this.#worker = undefined;
        reject(new Error(message));
      };
      const stopAfter = (milliseconds: number, message: string): void => {
        const timer = setTimeout(() => stop(message), milliseconds);
        ended.signal.addEventListener("abort", () => clearTimeout(timer));
      };
      // The clocks start only now, so that a slow network does not count against a job.
      const startClocks = (): void => {
        stopAfter(
          timeLimitSeconds * 1000,
          `${name} took more than ${timeLimitSeconds} seconds, so the page stopped it.`,
        );
        const abandon = (): void => stopAfter(graceMilliseconds, "The job was abandoned.");
        if (signal.aborted) abandon();
        else signal.addEventListener("abort", abandon, { signal: ended.signal });
      };

      const listen = ({ data }: MessageEvent<Report<Reply>>): void => {
        if (data.kind === "started") startClocks();
        else if (data.kind === "done") resolve(data.reply);
        else stop(`${name} could not finish in the browser: ${data.message}.`);
      };
      worker.addEventListener("message", listen, { signal: ended.signal });
      worker.addEventListener("error", () => stop(`The page could not load ${this.script}.`), {
        signal: ended.signal,
      });
      worker.postMessage(request);
    }).finally(() => ended.abort());
  }
}
