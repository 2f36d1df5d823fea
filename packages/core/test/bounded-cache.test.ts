import { expect, it } from 'vitest'
import { BoundedCache } from '../src/runtime/bounded-cache.ts'

it('keeps what it has when it is full, and makes room when an entry goes', () => {
  const cache = new BoundedCache(5, (text) => text.length)
  for (const text of ['aaa', 'bbb', 'cc']) cache.set(text, text)
  expect(['aaa', 'bbb', 'cc'].map((key) => cache.get(key))).toEqual(['aaa', undefined, 'cc'])
  cache.delete('aaa')
  cache.set('bbb', 'bbb')
  expect(cache.get('bbb')).toBe('bbb')
})

it('comes round to a new working set in the end', () => {
  const cache = new BoundedCache(1)
  cache.set('old', 1)
  for (let miss = 0; miss < 100 && !cache.get('new'); miss++) cache.set('new', 2)
  expect([cache.get('old'), cache.get('new')]).toEqual([undefined, 2])
})
