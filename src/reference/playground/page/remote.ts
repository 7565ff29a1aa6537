import type { FromWorker, Output, Questions, Setting, ToWorker } from "../messages.js";

declare global {
  /** The worker's code, from `playground-worker.js`. */
  const playgroundWorker: string;
}

let address: string | undefined;

/** A worker, which can be asked questions and be stopped at any time. */
export class Remote {
  private readonly worker: Worker;
  private readonly waiting: { resolve(answer: unknown): void; reject(error: Error): void }[] = [];

  constructor(setting: Setting, onOutput: (output: Output) => void) {
    address ??= URL.createObjectURL(new Blob([playgroundWorker], { type: "text/javascript" }));
    this.worker = new Worker(address);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("output" in data) onOutput(data.output);
      else if ("fault" in data) this.waiting.shift()?.reject(new Error(data.fault));
      else this.waiting.shift()?.resolve(data.answer);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      onOutput({ kind: "error", text: event.message ?? "The worker could not be started." });
    };
    this.send({ setting });
  }

  /** Once the worker is stopped, no answer comes. */
  ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]>> {
    this.send({ name, args });
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  stop(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}
