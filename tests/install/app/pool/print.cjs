const pool = require("@huffpack/wasm/pool").createPool({ threads: 2 });

import("./check-pool.js")
  .then(({ checkPool }) => checkPool(pool, require("@huffpack/wasm"), require("@huffpack/wasm/gzip")))
  .then(console.log);
