/** Views that keep some changes in memory only, on top of what is stored. */

import type { Change, OwnBackend } from '../backend/backend.ts'
import type { Json } from '../json.ts'
import { type CookieRecord, isExpired, isSameWrite } from '../records/record.ts'
import { RecordIndex } from '../records/record-index.ts'
import { type Awaitable, after } from '../runtime/awaitable.ts'
import { LocalLocks } from '../store/locks.ts'
import { anyIsLive, removalOf, type View } from './view.ts'

/** A local change holds until someone stores that cookie again: as everywhere, the later write wins. */
class Overlay {
  readonly local = new RecordIndex()
  /** Stored cookies that a local change has replaced or removed. */
  readonly hidden = new RecordIndex()

  /** `base`, with the local changes applied to what it reads. */
  over(base: View): View {
    const { local, hidden } = this
    const isBare = () => local.weight + hidden.weight === 0
    const readAll = () => after(base.readAll(), (stored) => this.visible(stored).concat(local.readAll()))
    return {
      ...base,
      read: (domains) =>
        after(base.read(domains), (stored) => (isBare() ? stored : this.visible(stored).concat(local.read(domains)))),
      readOne: (domain, path, key) =>
        after(base.readOne(domain, path, key), (stored) =>
          isBare() ? stored : (this.visible(stored ? [stored] : [])[0] ?? local.readOne(domain, path, key)),
        ),
      readAll,
      hasCookies: (now) =>
        local.hasCookies(now) || (hidden.weight === 0 ? base.hasCookies(now) : anyIsLive(readAll(), now)),
    }
  }

  /** The stored cookies that no local change hides. Where one was stored after a local change, that change is dropped. */
  visible(stored: readonly CookieRecord[]): CookieRecord[] {
    const visible = stored.filter((record) => {
      const { domain, path, key } = record
      const hidden = this.hidden.readOne(domain, path, key)
      if (hidden && isSameWrite(hidden, record)) return false
      // An expired cookie may have been stored before the local one was set, so it must not displace the local one.
      return !(this.local.readOne(domain, path, key) && isExpired(record, Date.now()))
    })
    for (const record of visible) {
      this.local.delete(record)
      this.hidden.delete(record)
    }
    return visible
  }
}

/** Cookies that fail the test stay in memory, and the stored cookies that they replace are removed. */
export function partlyStored(base: View, isStored: (record: CookieRecord) => boolean): View {
  const overlay = new Overlay()
  const { local } = overlay
  return {
    ...overlay.over(base),
    write(changes) {
      const forBase: Change[] = []
      const forLocal: Change[] = []
      for (const change of changes) {
        if (change.type === 'put') {
          const [keeps, drops] = isStored(change.cookie) ? [forBase, forLocal] : [forLocal, forBase]
          keeps.push(change)
          drops.push(removalOf(change.cookie))
        } else {
          forBase.push(change)
          if (change.type !== 'state') forLocal.push(change)
        }
      }
      return after(base.write(forBase), () => {
        for (const change of forLocal) local.apply(change)
      })
    },
    evict(records) {
      const isLocal = (record: CookieRecord) => local.readOne(record.domain, record.path, record.key) === record
      const stored = records.filter((record) => !isLocal(record))
      for (const record of records.filter(isLocal)) local.delete(record)
      return stored.length > 0 ? base.evict(stored) : undefined
    },
    prune: (now) => after(base.prune(now), (count) => count + local.expire(now)),
  }
}

/** The `readOnly` option: every change stays in memory. */
export function readOnly(base: View, backend: OwnBackend): View {
  const overlay = new Overlay()
  const { local, hidden } = overlay
  const localState = new Map<string, Json | undefined>()
  const locks = new LocalLocks()

  function write(changes: readonly Change[]): Awaitable<void> {
    const clears = changes.some((change) => change.type === 'clear')
    const domains = [...new Set(changes.flatMap(domainOf))]
    return after(clears ? base.readAll() : base.read(domains), (records) => {
      // Whatever the changes would have displaced from storage is hidden instead.
      const remaining = new RecordIndex()
      for (const record of records) remaining.put(record)
      for (const change of changes) {
        if (change.type === 'state') localState.set(change.name, change.value)
        else local.apply(change)
        if (change.type !== 'expire') remaining.apply(change)
      }
      for (const record of records) {
        if (remaining.readOne(record.domain, record.path, record.key) !== record) hidden.put(record)
      }
    })
  }

  return {
    ...overlay.over(base),
    write,
    evict: (records) => write(records.map(removalOf)),
    prune: (now) =>
      after(base.readAll(), (stored) => {
        const expired = overlay.visible(stored).filter((record) => isExpired(record, now))
        for (const record of expired) hidden.put(record)
        return expired.length + local.expire(now)
      }),
    readState: () =>
      after(base.readState(), (stored) => {
        const state = new Map(stored)
        for (const [name, value] of localState) {
          if (value === undefined) state.delete(name)
          else state.set(name, value)
        }
        return state
      }),
    readStateEntry: (name) => (localState.has(name) ? localState.get(name) : base.readStateEntry(name)),
    async tryLock(name) {
      await backend.catchUp?.()
      return locks.tryLock(name)
    },
  }
}

function domainOf(change: Change): string[] {
  if (change.type === 'put') return [change.cookie.domain]
  return change.type === 'remove' ? [change.domain] : []
}
