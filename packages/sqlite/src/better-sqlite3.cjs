// This file is shipped as it is. Bundlers follow a plain `require`, and let one that is inside `try` be missing.
// biome-ignore-all lint/complexity/noUselessCatch: the `try` is there for bundlers
module.exports = {
  version() {
    try {
      return require('better-sqlite3/package.json').version
    } catch (error) {
      throw error
    }
  },
  load() {
    try {
      return require('better-sqlite3')
    } catch (error) {
      throw error
    }
  },
}
