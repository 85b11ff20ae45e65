import { defineConfig } from "vite";

export default defineConfig({
  // Relative links let the built page work from any folder of any static host.
  base: "./",
  preview: { host: "127.0.0.1" },
});
