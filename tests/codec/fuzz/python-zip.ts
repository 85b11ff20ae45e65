// A second opinion on zip archives, from Python's zipfile. The two readers refuse different things, so only an archive
// that both accept must give the same names and contents. Starting Python is slow, so it gets many archives at once.
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { HuffpackError, openZip } from "@huffpack/core/zip";

const BATCH_ARCHIVES = 2000;
const BATCH_BYTES = 1 << 24;

/** Takes an archive a line, in Base64. Gives a line for each: its entries, or null if it is refused. */
const PROGRAM = `
import base64, hashlib, io, json, sys, warnings, zipfile

def describe(archive, info):
    is_flagged = bool(info.flag_bits & 0x800)
    return {
        "rawName": info.orig_filename.encode("utf-8" if is_flagged else "cp437").hex(),
        "name": info.orig_filename,
        "isFlagged": is_flagged,
        "hasUnicodePath": b"up" in info.extra,
        "hash": hashlib.sha256(archive.read(info)).hexdigest(),
    }

# Older versions look for the zip64 end only 56 bytes before its locator, and else go on as if there were none.
def may_miss_zip64_end(data):
    locator = data.rfind(b"PK\\5\\6") - 20
    return data.startswith(b"PK\\6\\7", locator) and not data.startswith(b"PK\\6\\6", locator - 56)

warnings.simplefilter("ignore")
for line in sys.stdin:
    data = base64.b64decode(line)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        entries = None if may_miss_zip64_end(data) else [describe(archive, info) for info in archive.infolist()]
    except Exception:
        entries = None
    print(json.dumps(entries))
`;

interface Entry {
  rawName: string;
  name: string;
  hash: string;
}

interface PythonEntry extends Entry {
  isFlagged: boolean;
  hasUnicodePath: boolean;
}

export const hasPython = () => spawnSync("python3", ["-c", "import zipfile, zlib"]).status === 0;

function readWithPython(archives: Uint8Array[]): (PythonEntry[] | null)[] {
  const input = archives.map((bytes) => `${Buffer.from(bytes).toString("base64")}\n`).join("");
  const { status, stdout, stderr, error } = spawnSync("python3", ["-c", PROGRAM], { input, maxBuffer: Infinity });
  if (status !== 0) throw new Error(`python3 failed: ${error ?? stderr}`);
  return JSON.parse(`[${String(stdout).trim().replaceAll("\n", ",")}]`);
}

async function readWithProduct(archive: Uint8Array): Promise<Entry[] | null> {
  const entries = [];
  try {
    for (const { rawName, name, bytes } of (await openZip(archive)).entries) {
      const content = await bytes();
      const hash = createHash("sha256").update(content).digest("hex");
      entries.push({ rawName: Buffer.from(rawName).toString("hex"), name, hash });
    }
  } catch (error) {
    if (error instanceof HuffpackError) return null;
    throw error;
  }
  return entries;
}

/** Python's entry, but for the ways in which the product means to read a name otherwise. The name's bytes always count. */
function expectedOf({ rawName, name, hash, isFlagged, hasUnicodePath }: PythonEntry, ours: Entry | undefined): Entry {
  const bytes = Buffer.from(rawName, "hex");
  const decoded = !isFlagged && isUtf8(bytes) ? String(bytes) : name;
  const stated = decoded.replaceAll("\\", "/");
  // A name that is clean must stay as it is, and any other must become so.
  const isClean = (path = "") => !/^$|^[a-z]:\/|(^|\/)\.{0,2}\/|(^|\/)\.\.?$/i.test(path);
  const isCleaned = (!isClean(stated) || stated.endsWith("/")) && (isClean(ours?.name) || ours?.name === "./");
  return { rawName, name: hasUnicodePath || isCleaned ? ours?.name : stated, hash };
}

export class PythonZip {
  readonly counts = { compared: 0, bothAccepted: 0 };
  #batch: { seed: number; bytes: Uint8Array }[] = [];
  #batchBytes = 0;

  get isFull() {
    return this.#batch.length >= BATCH_ARCHIVES || this.#batchBytes >= BATCH_BYTES;
  }

  add(seed: number, bytes: Uint8Array) {
    this.#batch.push({ seed, bytes });
    this.#batchBytes += bytes.length;
  }

  /** Compares the archives that have been added since the last call, or throws a finding. */
  async compare() {
    const batch = this.#batch.splice(0);
    this.#batchBytes = 0;
    if (batch.length === 0) return;
    const opinions = readWithPython(batch.map(({ bytes }) => bytes));
    for (const [index, { seed, bytes }] of batch.entries()) {
      this.counts.compared++;
      const theirs = opinions[index];
      const ours = theirs && (await readWithProduct(bytes));
      if (ours === null) continue;
      this.counts.bothAccepted++;
      const [found, expected] = [ours, theirs.map((entry, at) => expectedOf(entry, ours[at]))].map((entries) =>
        JSON.stringify(entries),
      );
      if (found !== expected) {
        throw new Error(
          `The product and Python's zipfile differ:\n${found}\n${expected}\nReplay it with: pnpm fuzz --seed ${seed} --cases 1`,
        );
      }
    }
  }
}
