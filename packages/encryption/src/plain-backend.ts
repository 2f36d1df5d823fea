import { type Awaitable, after, type CookieBackend, type CookieRecord, isAddition, NO_SECRET } from '@jarkeep/core'
import { HEADER_DOMAIN, headerIn } from './sealed-records.ts'

/**
 * A user's backend for a store with no secret. It throws `JARKEEP_KEY_REQUIRED` if the jar is encrypted, which another
 * process may yet decide while it is empty. Once the jar has been seen with plain contents, it checks nothing more.
 */
export async function plainBackend(base: CookieBackend): Promise<CookieBackend> {
  let isPlain = false
  const checked = (records: readonly CookieRecord[]) => {
    if (!isPlain) NO_SECRET.cipherFor(headerIn(records, base.location), base.location)
    isPlain ||= records.length > 0
    return records
  }
  const ifPlain = <T>(work: () => Awaitable<T>) =>
    isPlain ? work() : after(after(base.read([HEADER_DOMAIN]), checked), work)
  await ifPlain(() => {})

  const { readOne, flush, rekey, destroy } = base
  return {
    synchronous: base.synchronous,
    location: base.location,
    read: (domains) => after(base.read(isPlain ? domains : [HEADER_DOMAIN, ...domains]), checked),
    readAll: () => after(base.readAll(), checked),
    readState: () => ifPlain(() => base.readState()),
    write: (changes) =>
      after(
        ifPlain(() => base.write(changes)),
        () => {
          isPlain ||= changes.some(isAddition)
        },
      ),
    prune: (now) => ifPlain(() => base.prune(now)),
    tryLock: (name) => base.tryLock(name),
    close: () => base.close(),
    readOne: readOne && ((...name) => ifPlain(() => readOne.apply(base, name))),
    destroy: destroy && (() => ifPlain(() => destroy.call(base))),
    flush: flush?.bind(base),
    rekey: rekey?.bind(base),
  }
}
