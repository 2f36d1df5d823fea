import { expect, it } from 'vitest'
import { matchPath } from '../src/store/lookup.ts'

it('looks at each record about as often, however many paths there are', () => {
  const looksAt = (paths) => {
    let looks = 0
    const counting = { get: (record, field) => ++looks && record[field] }
    const records = Array.from(
      { length: paths },
      (_, order) => new Proxy({ domain: 'a', path: `/${order}`, order }, counting),
    )
    expect(matchPath(records, null)).toHaveLength(paths)
    return looks
  }
  expect(looksAt(2000)).toBeLessThan(12 * looksAt(200))
})
