// Decides where each job runs. Jobs wait in one line, and go to the least busy worker that has room. Another worker is
// started only when all are busy. A job that no worker will ever take runs on the calling thread.
import type { Port } from "#core/host.js";
import {
  failedJob,
  fromMessage,
  type Job,
  type JobResult,
  type JobRunner,
  type Message,
  post,
  READY,
  runJob,
} from "./job.js";
import { Gate, nextTurn } from "./turns.js";

export interface WorkerEvents {
  onMessage(message: Message<JobResult> | typeof READY): void;
  /** The worker has died, or could not start. */
  onEnd(cause: string): void;
}

/** What we need of a worker, on any runtime. */
export interface WorkerHandle {
  /** Our end of the channel that only we and the worker hold. */
  readonly port: Port;
  /** Says whether the process must stay alive for it. */
  setBusy(isBusy: boolean): void;
  stop(): Promise<unknown>;
}

export interface ThreadsSetup {
  /** The same as the workers have, for jobs that run on the calling thread. */
  readonly runner: JobRunner;
  readonly maxWorkers: number;
  /** May throw. */
  startWorker(events: WorkerEvents): WorkerHandle;
  /** Whether the calling thread has nothing else to do, and so takes a job whenever every worker has enough. */
  readonly callerHelps: boolean;
  /** Once a worker cannot start, no more are tried, and this is called that one time. */
  onFailedStart?(cause: string): void;
}

/** Stands for one call, in all its jobs. */
export interface Call {
  /** Once this is set, jobs that are still waiting are not run. */
  isAbandoned: boolean;
  /** The worker that ran the last job, or `undefined` for the calling thread. */
  home?: WorkerThread | undefined;
}

interface Order {
  readonly job: Job;
  readonly call: Call;
  resolve(result: JobResult): void;
}

/** A worker holds the job that it runs and the next, so as not to wait for a message between them. */
const MAX_LOAD = 2;
/** A calling thread that runs a job of its own cannot hand out any meanwhile. */
const MAX_LOAD_IF_CALLER_HELPS = 3;

interface ThreadEvents {
  onRoom(): void;
  /** `orders` can still be run elsewhere. */
  onEnd(orders: Order[], failedStart: string | undefined): void;
}

let jobCount = 0;

/** One worker, and the jobs that it has been sent. */
class WorkerThread {
  readonly #worker: WorkerHandle;
  readonly #events: ThreadEvents;
  /** Oldest first. `retry` makes the job again, if a copy of its input was kept. */
  readonly #sent: { id: number; order: Order; retry: (() => Job) | undefined }[] = [];
  #isReady = false;
  #failure: string | undefined;

  constructor(setup: ThreadsSetup, events: ThreadEvents) {
    this.#events = events;
    this.#worker = setup.startWorker({
      onMessage: (message) => this.#receive(message),
      onEnd: (cause) => this.#end(cause),
    });
  }

  get load(): number {
    return this.#sent.length;
  }

  send(order: Order): void {
    const { job, call } = order;
    if (this.#failure !== undefined) {
      order.resolve(failedJob(this.#failure));
      return;
    }
    // Sending takes the job's memory away, for good if the worker never starts, or dies of another call's job.
    let retry: (() => Job) | undefined;
    if (!job.task.isFollowUp && (!this.#isReady || this.#sent.some((earlier) => earlier.order.call !== call))) {
      const [input, outputBytes] = [job.input.slice(), job.output.length];
      retry = (): Job => ({ task: job.task, input, output: new Uint8Array(outputBytes) });
    }
    try {
      const id = jobCount++;
      post(this.#worker.port, id, job);
      this.#sent.push({ id, order, retry });
    } catch (error) {
      order.resolve(failedJob(`the work could not be sent to a worker thread: ${(error as Error).message}`));
    }
    this.#worker.setBusy(this.load > 0);
  }

  stop(): Promise<unknown> {
    this.#failure ??= "the worker thread was stopped";
    for (const { order } of this.#sent.splice(0)) order.resolve(failedJob(this.#failure));
    return this.#worker.stop();
  }

  #receive(message: Message<JobResult> | typeof READY): void {
    if (message === READY) {
      this.#isReady = true;
      return;
    }
    if (this.#failure !== undefined) return;
    // A worker answers in order. After any other answer, nothing that it says can be believed.
    if (this.load === 0 || message?.id !== this.#sent[0].id) {
      this.#end("it answered a job that was not due");
      void this.#worker.stop();
      return;
    }
    const [{ order }] = this.#sent.splice(0, 1);
    order.call.home = this;
    order.resolve(fromMessage<JobResult>(message));
    this.#events.onRoom();
    if (this.load === 0) this.#worker.setBusy(false);
  }

  #end(cause: string): void {
    if (this.#failure !== undefined) return;
    this.#failure = `a worker thread failed: ${cause}`;
    const orders: Order[] = [];
    for (const [index, { order, retry }] of this.#sent.splice(0).entries()) {
      // The job that it died in might kill the next worker too.
      if (retry === undefined || (this.#isReady && index === 0)) order.resolve(failedJob(this.#failure));
      else orders.push({ ...order, job: retry() });
    }
    this.#events.onEnd(orders, this.#isReady ? undefined : cause);
  }
}

export class Threads {
  readonly #setup: ThreadsSetup;
  readonly #waiting: Order[] = [];
  /** The calling thread runs one job in each turn of its event loop. */
  readonly #ownTurns = new Gate(1);
  readonly #workers = new Set<WorkerThread>();
  #mayStartMore = true;

  constructor(setup: ThreadsSetup) {
    this.#setup = setup;
  }

  get callerHelps(): boolean {
    return this.#setup.callerHelps;
  }

  /** Whether any job may be running on a worker. */
  get hasWorkers(): boolean {
    return this.#workers.size > 0;
  }

  /** Never rejects: a failure is part of the result. */
  run(job: Job, call: Call): Promise<JobResult> {
    return new Promise((resolve) => {
      const order = { job, call, resolve };
      if (!job.task.isFollowUp) {
        this.#waiting.push(order);
        this.#dispatch();
      } else if (call.home !== undefined) {
        call.home.send(order);
      } else {
        this.#runInTurn(order);
      }
    });
  }

  /** Runs a job at once, on the calling thread. */
  runHere(job: Job): JobResult {
    return runJob(this.#setup.runner, job);
  }

  async stop(): Promise<void> {
    this.#mayStartMore = false;
    for (const { resolve } of this.#waiting.splice(0)) resolve(failedJob("the threads were stopped"));
    const workers = [...this.#workers];
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.stop()));
  }

  #dispatch(): void {
    for (let order = this.#waiting.shift(); order !== undefined; order = this.#waiting.shift()) {
      if (order.call.isAbandoned) {
        order.resolve(failedJob("the call was abandoned"));
        continue;
      }
      const worker = this.#workerWithRoom();
      if (worker !== undefined) worker.send(order);
      else if (this.#setup.callerHelps) order.resolve(this.runHere(order.job));
      else if (!this.hasWorkers) this.#runInTurn(order);
      else {
        this.#waiting.unshift(order);
        return;
      }
    }
  }

  #runInTurn({ job, call, resolve }: Order): void {
    void this.#ownTurns.pass(async () => {
      await nextTurn();
      resolve(call.isAbandoned ? failedJob("the call was abandoned") : this.runHere(job));
    });
  }

  #workerWithRoom(): WorkerThread | undefined {
    const { maxWorkers, callerHelps } = this.#setup;
    let least: WorkerThread | undefined;
    for (const worker of this.#workers) if (least === undefined || worker.load < least.load) least = worker;
    if (least?.load !== 0 && this.#mayStartMore && this.#workers.size < maxWorkers) least = this.#start() ?? least;
    return least !== undefined && least.load < (callerHelps ? MAX_LOAD_IF_CALLER_HELPS : MAX_LOAD) ? least : undefined;
  }

  #start(): WorkerThread | undefined {
    try {
      const worker: WorkerThread = new WorkerThread(this.#setup, {
        onRoom: () => this.#dispatch(),
        onEnd: (orders, failedStart) => {
          this.#workers.delete(worker);
          if (failedStart !== undefined) this.#stopGrowing(failedStart);
          this.#waiting.unshift(...orders);
          this.#dispatch();
        },
      });
      this.#workers.add(worker);
      return worker;
    } catch (error) {
      this.#stopGrowing((error as Error).message);
      return undefined;
    }
  }

  #stopGrowing(cause: string): void {
    if (this.#mayStartMore) this.#setup.onFailedStart?.(cause);
    this.#mayStartMore = false;
  }
}
