import { defineConfig } from 'tsdown'
import { ENTRIES } from './entries.js'

export default defineConfig({
  entry: ENTRIES,
  // tough-cookie has a Cookie class for each module system, and a jar refuses cookies of the other.
  format: ['esm', 'cjs'],
  // The files that load the optional drivers stay CommonJS in both builds, and lie beside the rest.
  copy: ['packages/sqlite/src/better-sqlite3.cjs', 'packages/redis/src/client/ioredis.cjs'],
  inputOptions: { makeAbsoluteExternalsRelative: false },
  deps: { neverBundle: [/^\.\/.*\.cjs$/] },
  outputOptions: {
    // Jest cannot run `import()` without a flag.
    dynamicImportInCjs: false,
    exports: 'named',
    // Each file costs a short script most of a millisecond, so what nearly all of them need is in two.
    codeSplitting: {
      groups: [
        { name: 'base', test: /packages.(core|disk).src.[^.]*\.ts$/, priority: 1 },
        { name: 'files', test: /packages.(formats|file).src.[^.]*\.ts$/ },
      ],
    },
    // Programs take the class from `require` itself, from its `FileCookieStore` or from its `default`, by the version
    // of tough-cookie-file-store that they were written for.
    footer: ({ fileName }) =>
      fileName === 'tough-cookie-file-store.cjs'
        ? 'module.exports = Object.assign(exports.default, exports, { __esModule: true })'
        : '',
  },
  tsconfig: 'tsconfig.base.json',
  treeshake: { moduleSideEffects: false },
  dts: true,
  logLevel: 'warn',
})
