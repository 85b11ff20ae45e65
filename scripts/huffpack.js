#!/usr/bin/env node
// `pnpm huffpack` builds the command if need be and runs it. This is a bin and not a script of package.json,
// because pnpm prints a banner on standard output before every script, and `huffpack -c` writes data there.
import { buildQuietly } from "./build-quietly.js";

buildQuietly("huffpack");
await import("../packages/cli/dist/huffpack.cjs");
