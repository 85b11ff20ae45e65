export * from "@huffpack/core/explain";
