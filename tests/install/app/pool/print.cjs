const pool = require("huffpack/pool").createPool({ threads: 2 });

import("./check-pool.js")
  .then(({ checkPool }) => checkPool(pool, require("huffpack"), require("huffpack/gzip")))
  .then(console.log);
