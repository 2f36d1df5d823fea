/** A full cache is emptied once it has rejected entries of this many times its capacity. */
const RESET_AFTER = 50

/**
 * A cache that, once full, evicts nothing for a long while. A crawl that never returns to a site would push all its
 * data through an LRU cache, and so into the part of the heap that is seldom collected.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>()
  readonly #maxWeight: number
  readonly #weigh: (value: Value) => number
  #weight = 0
  #turnedAway = 0

  constructor(maxWeight: number, weigh: (value: Value) => number = () => 1) {
    this.#maxWeight = maxWeight
    this.#weigh = weigh
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key)
  }

  /** Gives the value back, whether or not there was room for it. */
  set(key: string, value: Value): Value {
    this.delete(key)
    const weight = this.#weigh(value)
    if (this.#weight + weight <= this.#maxWeight) {
      this.#entries.set(key, value)
      this.#weight += weight
    } else {
      this.#turnedAway += weight
      if (this.#turnedAway > RESET_AFTER * this.#maxWeight) this.clear()
    }
    return value
  }

  delete(key: string): void {
    const value = this.#entries.get(key)
    if (value === undefined) return
    this.#entries.delete(key)
    this.#weight -= this.#weigh(value)
  }

  clear(): void {
    this.#entries.clear()
    this.#weight = this.#turnedAway = 0
  }
}
