// The names that programs use for pako's numbers and results: first those of pako 3, then those of @types/pako.
export type Z_FlushMode = number;
export type Z_CallStatus = number;
export type Z_Strategy = number;
export type FlushValues = number;
export type ReturnCodes = number;
export type StrategyValues = number;
export type Uint8ArrayReturnType = Uint8Array<ArrayBuffer>;
