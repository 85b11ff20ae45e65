// Turns what a browser gives for picked and dropped files into the members of a zip archive.
import type { Member } from "./worker/protocol.js";

/** What only Chromium adds to an entry. */
interface WithMetadata {
  getMetadata?(resolve: (metadata: { modificationTime: Date }) => void, reject: (error: unknown) => void): void;
}

/** A file from a picked folder knows its path within that folder. */
export function memberOf(file: File, path: string = file.webkitRelativePath || file.name): Member {
  return { path, modifiedMs: file.lastModified, file };
}

/** A browser gives a folder's files in any order. In this one, a folder comes before what it holds. */
export function sortedByPath(members: Member[]): Member[] {
  return members.sort((left, right) => (left.path < right.path ? -1 : 1));
}

/** A dropped folder and all that it holds. This only lists them, and it cannot be done in a worker. */
export async function walkFolder(folder: FileSystemDirectoryEntry, signal: AbortSignal): Promise<Member[]> {
  const members: Member[] = [];
  const waiting = [{ folder, path: folder.name }];
  for (const { folder, path } of waiting) {
    members.push({ path, modifiedMs: await modifiedMsOf(folder) });
    const reader = folder.createReader();
    // Each call gives only some of the entries.
    const readMore = (): Promise<FileSystemEntry[]> => new Promise(reader.readEntries.bind(reader));
    for (let entries = await readMore(); entries.length > 0; entries = await readMore()) {
      signal.throwIfAborted();
      const visits = entries.map(async (entry): Promise<void> => {
        const innerPath = `${path}/${entry.name}`;
        if (isFolder(entry)) waiting.push({ folder: entry, path: innerPath });
        else members.push(memberOf(await fileOf(entry as FileSystemFileEntry), innerPath));
      });
      await Promise.all(visits);
    }
  }
  return members;
}

export function isFolder(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory === true;
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}

function modifiedMsOf(folder: FileSystemDirectoryEntry & WithMetadata): Promise<number> {
  return new Promise((resolve) => {
    const useNow = (): void => resolve(Date.now());
    if (folder.getMetadata) folder.getMetadata(({ modificationTime }) => resolve(modificationTime.getTime()), useNow);
    else useNow();
  });
}
