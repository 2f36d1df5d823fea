import { output, pathOf, startNode } from '../support/processes.js'

/** How much the second half's peak may exceed the first half's. Bounded caches go on filling for a while. */
const ALLOWED = { storage: (early) => early * 1.2, heap: (early) => early + 4e6, files: (early) => early }

/** Gives the peak of each resource in each half of the run, and throws if one has grown. */
export async function churnTrial({ backend, jar, updates, seed }) {
  const child = startNode(['--expose-gc', pathOf('test/torture/churn.js'), JSON.stringify({ jar, updates, seed })], {
    without: backend.without,
  })
  const { parts, live } = JSON.parse(await output(child))
  const result = { live }
  for (const [resource, limit] of Object.entries(ALLOWED)) {
    const [early, late] = [parts.slice(0, 5), parts.slice(5)].map((half) =>
      Math.max(...half.map((part) => part[resource])),
    )
    if (late > limit(early)) throw new Error(`${backend.name}: ${resource} grew from ${early} to ${late}`)
    result[resource] = [early, late]
  }
  return result
}
