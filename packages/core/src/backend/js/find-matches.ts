import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { SequenceWriter } from "./sequence-writer.js";
export function findMatchesKernel(workspace: Workspace): EncodeKernels["findMatches"] {
  return (start: number, end: number): number => new SequenceWriter(workspace).finish(start, end);
}
