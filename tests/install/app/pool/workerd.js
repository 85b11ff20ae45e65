import { respondWith } from "../workerd/respond.js";
import { report } from "./report.js";

export default respondWith(report);
