export default {
  test: {
    root: import.meta.dirname,
    include: ['*.test.js'],
    globalSetup: 'support/global-setup.js',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
}
