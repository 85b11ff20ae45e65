export { default } from "../codec/vitest.config.js";
