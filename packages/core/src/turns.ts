/**
 * Keeps calls that overlap in the order in which they were made, without making those wait that have nothing to do
 * with each other. A call claims lanes, and starts when the earlier calls that it cannot share them with have ended.
 */

/** Readers share a lane. So do writers, if each names another thing in it. A writer that names nothing has it alone. */
export interface Claim {
  lane: string
  writes?: boolean
  name?: string
}

/** The calls in one lane that may run together. */
interface Group {
  readonly lane: string
  readonly writes: boolean
  /** Absent if nobody may join. */
  readonly names: Set<string> | undefined
  /** The group ahead of this one, until it has ended. */
  ahead: Group | undefined
  behind: Group | undefined
  /** Those of its calls that wait for the group ahead. */
  waiting: Turn[]
  members: number
}

export interface Turn {
  /** Absent if the turn has come at once. */
  ready: Promise<void> | undefined
  readonly groups: Group[]
  blockers: number
  settle?: { resolve(): void; reject(error: unknown): void }
}

export class Turns {
  readonly #lastGroups = new Map<string, Group>()
  readonly #waiting = new Set<Turn>()

  /** Each turn must be ended, once, whether it came or was given up. */
  take(claims: readonly Claim[]): Turn {
    const turn: Turn = { ready: undefined, groups: [], blockers: 0 }
    for (const claim of claims) {
      const group = this.#groupFor(claim)
      group.members++
      turn.groups.push(group)
      if (!group.ahead) continue
      group.waiting.push(turn)
      turn.blockers++
    }
    if (turn.blockers > 0) {
      this.#waiting.add(turn)
      turn.ready = new Promise((resolve, reject) => {
        turn.settle = { resolve, reject }
      })
    }
    return turn
  }

  end(turn: Turn): void {
    for (const group of turn.groups) {
      group.members--
      this.#advance(group)
    }
  }

  /** Fails every call that is still waiting for its turn. */
  giveUp(error: unknown): void {
    for (const turn of this.#waiting) turn.settle?.reject(error)
    this.#waiting.clear()
  }

  #groupFor({ lane, writes = false, name }: Claim): Group {
    const last = this.#lastGroups.get(lane)
    if (last && !last.writes && !writes) return last
    if (last?.names && name !== undefined && !last.names.has(name)) {
      last.names.add(name)
      return last
    }
    const names = name === undefined ? undefined : new Set([name])
    const group: Group = { lane, writes, names, ahead: last, behind: undefined, waiting: [], members: 0 }
    if (last) last.behind = group
    this.#lastGroups.set(lane, group)
    return group
  }

  /** A group whose calls were all given up ends only when the one ahead of it does. */
  #advance(first: Group): void {
    for (let group: Group | undefined = first; group?.members === 0 && !group.ahead; group = group.behind) {
      const { behind } = group
      if (!behind) return void this.#lastGroups.delete(group.lane)
      behind.ahead = undefined
      for (const turn of behind.waiting.splice(0)) {
        if (--turn.blockers === 0 && this.#waiting.delete(turn)) turn.settle?.resolve()
      }
    }
  }
}
