// Stands in for pako 2 and 3. docs/pako.md says what differs.
import * as named from "./named.js";

export * from "./named.js";

/** The same names in one object. It is no namespace, so a test may replace a function in it. */
const pako: typeof named = /* @__PURE__ */ Object.assign({}, named);

declare namespace pako {
  type Deflate = named.Deflate;
  type Inflate = named.Inflate;
  type DeflateOptions = named.DeflateOptions;
  type DeflateFunctionOptions = named.DeflateOptions;
  type InflateOptions = named.InflateOptions;
  type InflateFunctionOptions = named.InflateOptions;
  type constants = named.constants;
  type Uint8ArrayReturnType = named.Uint8ArrayReturnType;
  type Header = named.Header;
  type Data = named.Data;
  type FlushValues = named.FlushValues;
  type ReturnCodes = named.ReturnCodes;
  type StrategyValues = named.StrategyValues;
}

export default pako;
