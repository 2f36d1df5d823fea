import { codeOf, type Keyring, type Secret } from '@jarkeep/core'
import { headerIn, Layout } from './layout.ts'

/** Tracks which layout, and so which key, a jar has. Any client may rekey it, or delete and recreate it, at any time. */
export class JarKeyState {
  /** False while the jar has an older key of the store's list. A missing jar may only be created with the first key. */
  mayCreate = true
  readonly #jar: string
  readonly #location: string
  #keyring: Keyring
  #layout: Layout | undefined
  /**
   * The new secret of our own `rekey`. Any reply that shows its meta field switches to it, as the rekey's reply may be
   * lost.
   */
  #successor: { keyring: Keyring; layout: Layout } | undefined
  /** Why the store's secret last failed to open the jar. If the jar then expires, that secret must not recreate it. */
  #refusal: unknown

  constructor(keyring: Keyring, jar: string, location: string) {
    this.#keyring = keyring
    this.#jar = jar
    this.#location = location
  }

  get layout(): Layout {
    this.#layout ??= new Layout(this.#keyring.cipherFor(undefined, this.#location), this.#jar, this.#location)
    return this.#layout
  }

  get isRefused(): boolean {
    return this.#refusal !== undefined
  }

  /** Switches to the layout that a meta field calls for, or throws if the store's secret does not open it. */
  async adopt(meta: string | null): Promise<Layout> {
    if (meta === null && this.#refusal) throw this.#refusal
    this.#refusal = undefined
    if (this.#successor?.layout.meta === meta) {
      this.#keyring = this.#successor.keyring
      this.#layout = this.#successor.layout
      this.mayCreate = true
    }
    if (this.#layout && (meta === null ? this.mayCreate : meta === this.#layout.meta)) return this.#layout
    try {
      const header = meta === null ? undefined : headerIn(meta, this.#location)
      const cipher = await this.#keyring.prepare(header, this.#location)
      const forNewJar = await this.#keyring.prepare(undefined, this.#location)
      this.#layout = new Layout(cipher, this.#jar, this.#location, meta ?? undefined)
      this.mayCreate = cipher.header === forNewJar.header
      return this.#layout
    } catch (error) {
      // Damage is not remembered, so that deleting the damaged jar puts the store back in use.
      if (codeOf(error) !== 'JARKEEP_CORRUPT') this.#refusal = error
      throw error
    }
  }

  /** The layout for a new secret. The store switches to that secret when `adopt` is given this layout's meta field. */
  async prepareSuccessor(secret: Secret): Promise<Layout> {
    const keyring = await this.#keyring.successor(secret, this.#location)
    const layout = new Layout(await keyring.prepare(undefined, this.#location), this.#jar, this.#location)
    this.#successor = { keyring, layout }
    return layout
  }
}
