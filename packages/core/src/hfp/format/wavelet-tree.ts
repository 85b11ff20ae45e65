// A wavelet section holds the same bits as a Huffman section, in another order. Instead of each byte's code in turn, it
// has all the first bits of the codes, then all the second bits of those that began with 0, and so on down the code's
// tree. Vector instructions can then decode 16 bytes at a step. For "abacdab" with a = 0, b = 10, c = 110 and d = 111:
//
//            fork  0 1 0 1 1 0 1       one bit for each byte
//           /    \
//          a      fork  0 1 1 0        one for each of b c d b
//                /    \
//               b      group c d: 0 1  an index for each of c d
//
// A "group" is a full subtree: 2, 4, ... or 64 symbols with codes of one length, which are stored as packed indexes, or a
// single symbol, which takes no bits. Groups are cheap and forks are dear, so the encoder picks code lengths that make
// few, large groups. No sizes are stored, as a fork's ones and zeros count what its children hold.
//
// The tree follows from the code lengths alone. The symbols of each length are cut into groups, largest first. The groups
// then take the tree's places from left to right, in order of their depth.
import { BYTE_VALUES } from "../../huffman/regions.js";
import { FORK_NODE, type Workspace } from "../backend/workspace.js";
import { MAX_GROUP_INDEX_BITS, MAX_WAVELET_CODE_BITS } from "../constants.js";

// A group is one number, which sorts by depth, then by length, then by symbol. Its two low fields are its place in
// `symbolsByLength`.
//
//   | depth | code length 8 | first symbol's place in that length's row 8 |
const GROUP_DEPTH_SHIFT = 16;
const GROUP_LENGTH_SHIFT = 8;
const GROUP_LENGTH_MASK = 255;
const GROUP_PLACE_MASK = (1 << GROUP_DEPTH_SHIFT) - 1;

/** A row for each code length, with its symbols in order, and how much of each row is in use. */
const symbolsByLength = /* @__PURE__ */ new Uint8Array(BYTE_VALUES * (MAX_WAVELET_CODE_BITS + 1));
const rowSizes = /* @__PURE__ */ new Int32Array(MAX_WAVELET_CODE_BITS + 1);

/** Makes the complete code with these lengths the tree that the wavelet kernels use. */
export function loadWaveletTree({ wavelet }: Workspace, lengths: Uint8Array): void {
  const { nodes, symbols, ranks } = wavelet;
  rowSizes.fill(0);
  for (let symbol = 0; symbol < BYTE_VALUES; symbol++) {
    const length = lengths[symbol];
    if (length !== 0) symbolsByLength[(length << GROUP_LENGTH_SHIFT) | rowSizes[length]++] = symbol;
  }

  const groups: number[] = [];
  for (let length = 1; length <= MAX_WAVELET_CODE_BITS; length++) {
    for (let first = 0; first < rowSizes[length]; ) {
      const indexBits = Math.min(31 - Math.clz32(rowSizes[length] - first), MAX_GROUP_INDEX_BITS);
      const group = ((length - indexBits) << GROUP_DEPTH_SHIFT) | (length << GROUP_LENGTH_SHIFT) | first;
      let place = groups.length;
      for (; place > 0 && groups[place - 1] > group; place--) groups[place] = groups[place - 1];
      groups[place] = group;
      first += 1 << indexBits;
    }
  }

  let nextGroup = 0;
  let nextNode = 0;
  let rank = 0;
  function addSubtree(depth: number): void {
    const group = groups[nextGroup];
    const node = nextNode;
    nextNode += 2;
    if (group >> GROUP_DEPTH_SHIFT > depth) {
      nodes[node] = FORK_NODE;
      addSubtree(depth + 1);
      nodes[node + 1] = rank;
      addSubtree(depth + 1);
      return;
    }
    nextGroup++;
    nodes[node] = ((group >> GROUP_LENGTH_SHIFT) & GROUP_LENGTH_MASK) - depth;
    nodes[node + 1] = rank;
    for (let at = group & GROUP_PLACE_MASK, end = at + (1 << nodes[node]); at < end; at++, rank++) {
      symbols[rank] = symbolsByLength[at];
      ranks[symbolsByLength[at]] = rank;
    }
  }
  addSubtree(0);
}
