packages:
  - packages/*
  - test
  - docs/examples

onlyBuiltDependencies:
  - better-sqlite3
