// Measures how many requests a server answers, for each second of the clock and of its processor time.
import { once } from "node:events";
import { Agent, get, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import type { CorpusFile } from "../inputs/corpus.js";
import { packagePath } from "../system/package-path.js";
import { start } from "../system/processes.js";
import { WrongOutputError } from "./contender.js";

export const CONNECTIONS = 8;

export interface Rates {
  perProcessorSecond: number;
  perSecond: number;
}

export interface Server {
  /** Asks for these files in turn, on every connection, for at least so long. */
  sample(files: CorpusFile[], minSeconds: number): Promise<Rates>;
  stop(): Promise<void>;
}

/** Serves the files of `folder` from another process, in which `moduleName` compresses them. */
export async function startServer(moduleName: string, folder: string): Promise<Server> {
  const program = packagePath("dist/commands/json-server.js");
  const { child, finished } = start([process.execPath, program, moduleName, folder], "pipe", "pipe");
  const answers = createInterface({ input: child.stdout as Readable })[Symbol.asyncIterator]();
  const nextAnswer = async (): Promise<number> => Number((await answers.next()).value ?? (await finished));
  const port = await nextAnswer();
  const agent = new Agent({ keepAlive: true });
  /** A response that equals one that was decoded before need not be decoded, which would take the server's core. */
  const verified = new Map<string, Buffer>();

  async function request({ name, bytes }: CorpusFile): Promise<void> {
    const sent = get({ host: "127.0.0.1", port, path: `/${name}`, agent, headers: { "accept-encoding": "gzip" } });
    const [response]: IncomingMessage[] = await once(sent, "response");
    const chunks: Buffer[] = [];
    await once(
      response.on("data", (chunk) => chunks.push(chunk)),
      "end",
    );
    const body = Buffer.concat(chunks);
    if (verified.get(name)?.equals(body)) return;
    if (!gunzipSync(body).equals(bytes)) throw new WrongOutputError(moduleName, name);
    verified.set(name, body);
  }

  function processorSeconds(): Promise<number> {
    child.stdin?.write("\n");
    return nextAnswer();
  }

  return {
    async sample(files, minSeconds) {
      const [before, startMs] = [await processorSeconds(), performance.now()];
      const seconds = (): number => (performance.now() - startMs) / 1000;
      let count = 0;
      async function keepAsking(): Promise<void> {
        // Every file is asked for equally often.
        while (seconds() < minSeconds || count % files.length > 0 || count === 0)
          await request(files[count++ % files.length]);
      }
      await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
      return { perSecond: count / seconds(), perProcessorSecond: count / ((await processorSeconds()) - before) };
    },
    async stop() {
      agent.destroy();
      child.stdin?.end();
      await finished;
    },
  };
}
