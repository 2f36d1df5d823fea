import { clearInterval, setInterval } from 'node:timers'
import type { Client } from '../client/client.ts'

export const POLL_EVERY = 250
/** One client's mirrors poll at most 200 times a second in total. If there are more than this many, they take turns. */
const POLLS_AT_ONCE = 50

const schedules = new WeakMap<Client, { polls: Set<() => void>; timer: NodeJS.Timeout }>()

/**
 * Redis announces neither an expiry nor a DEL, and notices can be lost, so mirrors also poll. This calls `poll` when it
 * is that mirror's turn, and gives a function that stops it.
 */
export function startPolling(client: Client, poll: () => void): () => void {
  const schedule = schedules.get(client) ?? newSchedule()
  schedules.set(client, schedule)
  schedule.polls.add(poll)
  return () => {
    if (!schedule.polls.delete(poll) || schedule.polls.size > 0) return
    clearInterval(schedule.timer)
    schedules.delete(client)
  }
}

function newSchedule() {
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
