import type { Store } from 'tough-cookie'

type FindCookies = (domain: string, path: string, third: unknown, fourth: unknown) => unknown

/**
 * Before tough-cookie 4, `findCookies` had its callback third. Such a store would call `true` in every rule, perhaps
 * where nothing can catch it. So it is first given a callback in both places, to see which it calls.
 */
export async function checkSignature(store: Store): Promise<void> {
  if (store.findCookies.length !== 3 || mayTakeMore(store.findCookies)) return
  const findCookies = store.findCookies.bind(store) as FindCookies
  const calledThird = await new Promise((resolve) => {
    const result = findCookies(
      'example.com',
      '/',
      () => resolve(true),
      () => resolve(false),
    )
    if (result instanceof Promise)
      result.then(
        () => resolve(false),
        () => resolve(false),
      )
  })
  if (!calledThird) return
  throw new Error(
    'The store has findCookies(domain, path, callback), as before tough-cookie 4. Jars now call ' +
      'findCookies(domain, path, allowSpecialUseDomain, callback): add that parameter.',
  )
}

/** A store that suits every version may have a fourth parameter that `length` does not count. */
function mayTakeMore(method: unknown): boolean {
  const source = String(method)
  return /\barguments\b/.test(source) || /^[^(]*\([^)]*(\.\.\.|=)/.test(source)
}
