packages:
  - packages/*
  - examples/*
  - tests/*

# Lets any script run on a bare clone.
verifyDepsBeforeRun: install

# Keeps that install off standard output, where `pnpm huffpack -c` writes data.
useStderr: true

# package.json names the launcher with "file:", because npm must understand it for an install from git.
# pnpm would copy such a folder, away from the scripts beside it.
overrides:
  "@huffpack/launcher": link:scripts/launcher

ignoredBuiltDependencies:
  - esbuild
