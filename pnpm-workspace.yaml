packages:
  - packages/*
  - examples/*
  - tests/*
  - scripts

# Lets any script run on a bare clone.
verifyDepsBeforeRun: install

# Keeps that install off standard output, where `pnpm huffpack -c` writes data.
useStderr: true

ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
