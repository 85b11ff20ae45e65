// Times long-lived streams that take messages in turn, and give each one's output before they take the next.
import { concatenate, totalBytes, type Workload } from "../inputs/workloads.js";
import { timePasses } from "./codec.js";
import { type Contender, DIRECTIONS, type Direction, type Trial, WrongOutputError } from "./contender.js";
import { collectGarbage } from "./garbage.js";

/** Takes one message, or what was made of one, and gives all of its output. */
export type Stream = (input: Uint8Array) => Uint8Array;

/** Opens a stream in either direction. `messageBytes` is a length that few messages exceed. */
export interface FlushingCodec extends Record<Direction, (messageBytes: number) => Stream> {
  name: string;
}

/** What is fed to the streams. Input `n` of either list goes to stream `n % streamCount`. */
export interface Feed {
  /** Not timed. It fills each stream's window, and then leaves the stream in the state that short messages do. */
  history: Uint8Array[];
  messages: Uint8Array[];
}

/** `compress` is the plain messages, and `decompress` what the peer made of them. */
export interface Traffic extends Workload, Record<Direction, Feed> {
  streamCount: number;
  messageBytes: number;
}

const WINDOW_BYTES = 32 * 1024;
const SETTLING_MESSAGES = 3;
const USUAL_SHARE = 0.95;

/** Gives each stream a run of consecutive lines, after the lines that come before it. The first line follows the last. */
export function planTraffic({ name, pieces: lines }: Workload, streamCount: number, peer: FlushingCodec): Traffic {
  const lineAt = (index: number): Uint8Array => lines.at(index % lines.length) as Uint8Array;
  const turns = Math.ceil(lines.length / streamCount);
  const starts = Array.from({ length: streamCount }, (_, stream) => stream * turns);
  const inTurn = (first: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, turn) => starts.map((start) => lineAt(start + first + turn))).flat();

  function windowBefore(end: number): Uint8Array {
    const earlier: Uint8Array[] = [];
    for (let bytes = 0; bytes <= WINDOW_BYTES; bytes += earlier[earlier.length - 1].length) {
      earlier.push(lineAt(end - earlier.length - 1));
    }
    return concatenate(earlier.reverse());
  }

  const windows = starts.map((start) => windowBefore(start - SETTLING_MESSAGES));
  const plain = { history: [...windows, ...inTurn(-SETTLING_MESSAGES, SETTLING_MESSAGES)], messages: inTurn(0, turns) };
  const lengths = lines.map(({ length }) => length).sort((left, right) => left - right);
  const messageBytes = lengths[Math.floor(lengths.length * USUAL_SHARE)];
  const packed = codeFeed(openInTurn(peer, "compress", { streamCount, messageBytes }), plain);
  return { name, pieces: plain.messages, streamCount, messageBytes, compress: plain, decompress: packed };
}

/** Opens the streams, and gives a function that passes each input to the next of them. */
export function openInTurn(
  codec: FlushingCodec,
  direction: Direction,
  { streamCount, messageBytes }: Pick<Traffic, "streamCount" | "messageBytes">,
): Stream {
  const streams = Array.from({ length: streamCount }, () => codec[direction](messageBytes));
  let calls = 0;
  return (input) => streams[calls++ % streamCount](input);
}

function codeFeed(code: Stream, { history, messages }: Feed): Feed {
  return { history: history.map((input) => code(input)), messages: messages.map((input) => code(input)) };
}

function isSameFeed(left: Feed, right: Feed): boolean {
  return (["history", "messages"] as const).every((part) =>
    left[part].every((bytes, index) => Buffer.compare(bytes, right[part][index]) === 0),
  );
}

/** A contender for workloads from `planTraffic`. The peer must restore each message as soon as it is flushed. */
export function trafficContender(codec: FlushingCodec, peer: FlushingCodec): Contender {
  let isWarm = false;

  async function prepare(workload: Workload, sampleSeconds: number): Promise<Trial> {
    const traffic = workload as Traffic;

    function verifiedBytes(): number {
      const packed = codeFeed(openInTurn(codec, "compress", traffic), traffic.compress);
      const readByPeer = codeFeed(openInTurn(peer, "decompress", traffic), packed);
      const restored = codeFeed(openInTurn(codec, "decompress", traffic), traffic.decompress);
      if (![readByPeer, restored].every((feed) => isSameFeed(feed, traffic.compress))) {
        throw new WrongOutputError(codec.name, traffic.name);
      }
      return totalBytes(packed.messages);
    }

    const inputBytes = totalBytes(traffic.pieces);
    const compressedBytes = verifiedBytes();

    /** Each pass has new streams, since an old one would find the same messages in its window. */
    async function sample(direction: Direction): Promise<number> {
      let totalSeconds = 0;
      let passes = 0;
      do {
        const code = openInTurn(codec, direction, traffic);
        for (const input of traffic[direction].history) code(input);
        // With the collection that starts a pass, this moves the new streams out of the young generation.
        collectGarbage({ type: "minor" });
        const { seconds, outputBytes } = await timePasses(code, traffic[direction].messages, 0);
        if (outputBytes !== (direction === "compress" ? compressedBytes : inputBytes)) {
          throw new WrongOutputError(codec.name, traffic.name);
        }
        totalSeconds += seconds;
        passes++;
      } while (totalSeconds < sampleSeconds);
      return totalSeconds / passes;
    }

    if (!isWarm) for (const direction of DIRECTIONS) await sample(direction);
    isWarm = true;
    return { inputBytes, compressedBytes, sample, finish: async () => void verifiedBytes() };
  }

  return { name: codec.name, prepare };
}
