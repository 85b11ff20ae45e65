import { report } from "./report.js";

report().then(console.log);
