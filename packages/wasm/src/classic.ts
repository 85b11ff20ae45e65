export * from "@huffpack/core/classic";
