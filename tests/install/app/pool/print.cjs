const pool = require("huffpack/pool").createPool({ threads: 2 });

import("./check-pool.js").then(({ checkPool }) => checkPool(pool, require("../checks/required.cjs"))).then(console.log);
