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
      testTimeout: 60_000,
      hookTimeout: 300_000,
    },
  }
}

const onEveryMajor = ['test/backends/{conformance,scenarios,drop-in}.test.js', 'packages/jarkeep/test/explain.test.js']

export default {
  test: {
    globalSetup: 'test/support/global-setup.js',
    // Much of the time goes in waiting for other processes.
    maxWorkers: 3,
    projects: [
      project(6, ['packages/*/test/*.test.{js,ts}', 'test/*/*.test.js']),
      project(5, onEveryMajor),
      project(4, onEveryMajor),
    ],
  },
}
