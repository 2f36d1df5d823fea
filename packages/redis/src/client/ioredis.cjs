// This file is shipped as it is. Bundlers follow a plain `require`, and let one that is inside `try` be missing.
// biome-ignore-all lint/complexity/noUselessCatch: the `try` is for them
module.exports = {
  version() {
    try {
      return require('ioredis/package.json').version
    } catch (error) {
      throw error
    }
  },
  load() {
    try {
      return require('ioredis')
    } catch (error) {
      throw error
    }
  },
}
