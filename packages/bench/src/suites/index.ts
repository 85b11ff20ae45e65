import { bundleSuite } from "./bundle.js";
import { cliSuite } from "./cli.js";
import { huffmanSuite } from "./huffman.js";
import { layoutsSuite } from "./layouts.js";
import { levelsSuite } from "./levels.js";
import { messagesSuite } from "./messages.js";
import { scaleSuite } from "./scale.js";
import { smallSuite } from "./small.js";
import { streamsSuite } from "./streams.js";
import type { Suite } from "./suite.js";

export const SUITES: Record<string, Suite> = {
  huffman: huffmanSuite,
  levels: levelsSuite,
  layouts: layoutsSuite,
  small: smallSuite,
  messages: messagesSuite,
  streams: streamsSuite,
  scale: scaleSuite,
  cli: cliSuite,
  bundle: bundleSuite,
};
