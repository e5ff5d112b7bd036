packages:
  - packages/*
  - examples/*
  - checks/*
  - bench
  - common

# Any script installs first, so that each command works on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
  - lmdb
  - msgpackr-extract
