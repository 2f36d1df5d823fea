import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { ENTRIES } from './entries.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const require = createRequire(here('test/'))

/** Tests run on the source. The processes that they start run on the build, as users' programs do. */
const sources = Object.entries(ENTRIES).map(([name, source]) => ({
  find: new RegExp(name === 'index' ? '^jarkeep$' : `^jarkeep/${name}$`),
  replacement: here(source),
}))

function project(major, include) {
  const older = major < 6 ? [{ find: /^tough-cookie$/, replacement: require.resolve(`tough-cookie-${major}`) }] : []
  return {
    resolve: { alias: [...sources, ...older] },
    test: {
      name: `tough-cookie ${major}`,
      include,
      // `npm run platforms` runs these, as they need more tools.
      exclude: ['**/node_modules/**', 'test/platforms/**'],
      provide: { toughCookieMajor: major },
      // These only end a test that hangs, so they allow for a machine that is busy with other work.
      testTimeout: 180_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 30_000 } },
    },
  }
}

const onEveryMajor = ['test/backends/{conformance,scenarios,drop-in}.test.js', 'packages/jarkeep/test/explain.test.js']

/** `npm run test:quick`. A file here must take seconds, need no tool but Node, and pass on macOS and Windows too. */
const QUICK = [
  'packages/conformance/test/broken-stores.test.js',
  'packages/core/test/bounded-cache.test.ts',
  'packages/core/test/in-order.test.js',
  'packages/core/test/lookup.test.js',
  'packages/encryption/test/encryption.test.js',
  'packages/encryption/test/own-backend.test.js',
  'packages/formats/test/parse.test.ts',
  'packages/formats/test/pastes.test.js',
  'packages/formats/test/round-trip.test.ts',
  'packages/formats/test/samples.test.js',
  'packages/jarkeep/test/copy-jar.test.js',
  'packages/jarkeep/test/explain.test.js',
  'packages/jarkeep/test/login-decisions.test.js',
  'packages/jarkeep/test/pasted-files.test.js',
  'packages/sqlite/test/sqlite.test.js',
  'test/backends/conformance.test.js',
  'test/releases/fixtures.test.js',
]

// Without the global setup there is no shared Redis, and the tests that use it are left out.
const quick = { maxWorkers: 3, projects: [project(6, QUICK)] }

const full = {
  globalSetup: 'test/support/global-setup.js',
  // Much of the time goes in waiting for other processes.
  maxWorkers: 3,
  projects: [
    project(6, ['packages/*/test/*.test.{js,ts}', 'test/*/*.test.js']),
    project(5, onEveryMajor),
    project(4, onEveryMajor),
  ],
}

export default ({ mode }) => ({ test: mode === 'quick' ? quick : full })
