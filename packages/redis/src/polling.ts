import { clearInterval, setInterval } from 'node:timers'
import type { Client } from './readiness.ts'

export const POLL_EVERY = 250
/** So one client's mirrors ask at most 200 times a second between them. Beyond this many, they take turns. */
const POLLS_AT_ONCE = 50

const rotas = new WeakMap<Client, { polls: Set<() => void>; timer: NodeJS.Timeout }>()

/**
 * Redis announces neither an expiry nor a DEL, and notices can be lost, so mirrors also ask. This calls `poll` when it
 * is that mirror's turn, and gives a function that stops it.
 */
export function startPolling(client: Client, poll: () => void): () => void {
  const rota = rotas.get(client) ?? newRota()
  rotas.set(client, rota)
  rota.polls.add(poll)
  return () => {
    if (!rota.polls.delete(poll) || rota.polls.size > 0) return
    clearInterval(rota.timer)
    rotas.delete(client)
  }
}

function newRota() {
  const polls = new Set<() => void>()
  const takeTurns = () => {
    for (const poll of [...polls].slice(0, POLLS_AT_ONCE)) {
      // A set keeps the order of adding, so this sends it to the back.
      polls.delete(poll)
      polls.add(poll)
      poll()
    }
  }
  return { polls, timer: setInterval(takeTurns, POLL_EVERY).unref() }
}
