/** What zlib says for each status. */
export const messages: Readonly<Record<number, string>> = {
  0: "",
  1: "stream end",
  2: "need dictionary",
  "-1": "file error",
  "-2": "stream error",
  "-3": "data error",
  "-4": "insufficient memory",
  "-5": "buffer error",
  "-6": "incompatible version",
};
