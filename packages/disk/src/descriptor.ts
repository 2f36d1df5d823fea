import { closeSync, openSync } from 'node:fs'

/** Programs drop stores without closing them, as they would a `MemoryCookieStore`. */
const abandoned = new FinalizationRegistry<number>((fd) => {
  try {
    closeSync(fd)
  } catch {
    // Nobody is left to tell.
  }
})

/** An open file, which is closed when it is garbage-collected if not before. */
export class Descriptor {
  readonly fd: number
  #isOpen = true

  constructor(path: string, flags: number | string) {
    this.fd = openSync(path, flags, 0o600)
    abandoned.register(this, this.fd, this)
  }

  close(): void {
    if (!this.#isOpen) return
    this.#isOpen = false
    abandoned.unregister(this)
    closeSync(this.fd)
  }
}
