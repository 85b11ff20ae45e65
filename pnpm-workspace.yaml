packages:
  - packages/*
  - examples/*
  - tests/*

# Lets any script run on a bare clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
