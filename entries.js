/** The source of each of the package's entry points, by its name in dist/. */
export const ENTRIES = {
  index: 'packages/jarkeep/src/public.ts',
  file: 'packages/file/src/public.ts',
  'encrypted-file': 'packages/encrypted-file/src/index.ts',
  sqlite: 'packages/sqlite/src/public.ts',
  redis: 'packages/redis/src/public.ts',
  formats: 'packages/formats/src/public.ts',
  conformance: 'packages/conformance/src/index.ts',
  'tough-cookie-file-store': 'packages/tough-cookie-file-store/src/index.ts',
  cli: 'packages/cli/src/index.ts',
}
