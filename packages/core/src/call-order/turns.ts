/**
 * Keeps calls that overlap in the order in which they were made, without delaying calls that are unrelated. A call
 * claims resources, and its turn comes when every earlier call with a conflicting claim has ended its own.
 */

/** Readers of a resource run together, and so do writers with different names. A writer with no `name` runs alone. */
export interface Claim {
  resource: string
  writes?: boolean
  name?: string
}

/** Calls that claim one resource and may run together. The groups of a resource form a linked list. */
interface TurnGroup {
  readonly resource: string
  readonly writes: boolean
  /** The names that its writers have claimed. Undefined if no other writer may join. */
  readonly names: Set<string> | undefined
  /** The previous group, until all of its turns have ended. */
  ahead: TurnGroup | undefined
  behind: TurnGroup | undefined
  /** The turns of this group that wait for the previous group. */
  waiting: Turn[]
  members: number
}

export interface Turn {
  /** Undefined if the turn came at once. */
  ready: Promise<void> | undefined
  readonly groups: TurnGroup[]
  blockers: number
  begin?: () => void
}

export class Turns {
  readonly #lastGroups = new Map<string, TurnGroup>()

  /** The caller must end the turn, once, after it has come. */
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
      turn.ready = new Promise((resolve) => {
        turn.begin = resolve
      })
    }
    return turn
  }

  end(turn: Turn): void {
    for (const group of turn.groups) {
      if (--group.members > 0) continue
      const { behind } = group
      if (!behind) this.#lastGroups.delete(group.resource)
      else {
        behind.ahead = undefined
        for (const next of behind.waiting.splice(0)) if (--next.blockers === 0) next.begin?.()
      }
    }
  }

  #groupFor({ resource, writes = false, name }: Claim): TurnGroup {
    const last = this.#lastGroups.get(resource)
    if (last && !last.writes && !writes) return last
    if (last?.names && name !== undefined && !last.names.has(name)) {
      last.names.add(name)
      return last
    }
    const names = name === undefined ? undefined : new Set([name])
    const group: TurnGroup = { resource, writes, names, ahead: last, behind: undefined, waiting: [], members: 0 }
    if (last) last.behind = group
    this.#lastGroups.set(resource, group)
    return group
  }
}
