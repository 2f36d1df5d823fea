import { defineConfig } from 'tsdown'
import { ENTRIES } from './entries.js'

export default defineConfig({
  entry: ENTRIES,
  // tough-cookie has a Cookie class for each module system, and a jar refuses cookies of the other.
  format: ['esm', 'cjs'],
  // The files that load the optional drivers stay CommonJS in both builds, and lie beside the rest.
  copy: ['packages/sqlite/src/better-sqlite3.cjs', 'packages/redis/src/ioredis.cjs'],
  inputOptions: { makeAbsoluteExternalsRelative: false },
  deps: { neverBundle: [/^\.\/.*\.cjs$/] },
  // Jest cannot run `import()` without a flag.
  outputOptions: { dynamicImportInCjs: false },
  tsconfig: 'tsconfig.base.json',
  treeshake: { moduleSideEffects: false },
  dts: true,
  logLevel: 'warn',
})
