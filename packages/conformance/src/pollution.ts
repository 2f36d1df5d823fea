/** What a store does to the whole process when it takes `__proto__` or `constructor` for an ordinary key of an object. */
const TARGETS: Record<string, object> = { 'Object.prototype': Object.prototype, Object }

/**
 * Runs a rule that has such names in it. If the store has added anything to JavaScript's own objects, that is taken away
 * again, or it would break later rules and the test runner, and the rule fails for that reason above any other.
 */
export async function guardingPrototypes(rule: () => Promise<void>): Promise<void> {
  const before = new Map(Object.entries(TARGETS).map(([name, target]) => [name, Reflect.ownKeys(target)]))
  const [outcome] = await Promise.allSettled([rule()])
  const polluted = Object.entries(TARGETS).filter(([name, target]) => {
    const added = Reflect.ownKeys(target).filter((key) => !before.get(name)?.includes(key))
    for (const key of added) Reflect.deleteProperty(target, key)
    return added.length > 0
  })
  if (polluted.length > 0) {
    throw new Error(
      `The store polluted ${polluted.map(([name]) => name).join(' and ')}: given a cookie with "__proto__" or "constructor" ` +
        'as its domain, it wrote to an object that the whole process shares. The suite has undone that. Index cookies ' +
        'with a Map, or with objects from Object.create(null).',
    )
  }
  if (outcome.status === 'rejected') throw outcome.reason
}
