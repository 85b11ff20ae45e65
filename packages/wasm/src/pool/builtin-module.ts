interface BuiltinModules {
  os: typeof import("node:os");
  worker_threads: typeof import("node:worker_threads");
}

/** One of Node's modules, which Bun and Deno have too. An import would trouble every bundler that builds for browsers. */
export function builtinModule<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as BuiltinModules[Name] | undefined;
}
