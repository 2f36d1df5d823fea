import { openStore } from 'jarkeep'
import { KEY, OTHER_KEY } from '../support/backends.js'

export const otherKey = (key) => (key === KEY ? OTHER_KEY : KEY)

/** Runs `use` on a jar that other processes keep rekeying, with whichever of the two keys fits. */
export function eitherKey({ location, options }) {
  let { key } = options
  let store
  const close = async () => {
    await store?.close().catch(() => {})
    store = undefined
  }
  return {
    close,
    async run(use) {
      for (let attempt = 0; ; attempt++) {
        try {
          // A mirror tells onError what it then also throws.
          store ??= await openStore(location, { ...options, ...(key && { key, onError() {} }) })
          return await use(store, key)
        } catch (error) {
          if (error.code !== 'JARKEEP_WRONG_KEY' || attempt === 1000) throw error
          await close()
          key = otherKey(key)
        }
      }
    },
    rekeyed() {
      key = otherKey(key)
    },
  }
}
