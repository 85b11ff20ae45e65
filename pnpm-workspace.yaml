packages:
  - packages/*
  - examples/*
  - tests/*
  - scripts

# Lets any script run on a bare clone.
verifyDepsBeforeRun: install

# Any pnpm 10 will do. Otherwise a newer one downloads the exact version that package.json names, and stops if the registry
# has no signature for it, as many mirrors do not.
managePackageManagerVersions: false

# Keeps that install off standard output, where `pnpm huffpack -c` writes data.
useStderr: true

ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
