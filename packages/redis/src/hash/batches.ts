import { type Change, weightOfAll } from '@jarkeep/core'

/**
 * A script blocks the server while it runs, so a long queue goes in parts. All but removals reach the weight limit
 * first.
 */
export const MAX_BATCH_LENGTH = 4000
/** Hosted servers limit a request, some to 1 MB. Encryption and multi-byte characters can make it four times its weight. */
const MAX_BATCH_WEIGHT = 128 * 1024

/** The *weight* of changes: about how many bytes they take to send. */
export function weightToSend(changes: readonly Change[]): number {
  let weight = weightOfAll(changes)
  for (const change of changes) {
    if (change.type === 'remove')
      weight += change.domain.length + (change.path?.length ?? 0) + (change.key?.length ?? 0)
    else if (change.type === 'state' && change.value === undefined) weight += change.name.length
  }
  return weight
}

/** How many items from the front of a queue fit in one request. At least one does, since a write is never split. */
export function batchLength(queue: readonly { weight: number }[], limit = MAX_BATCH_LENGTH): number {
  let [length, total] = [0, 0]
  for (const { weight } of queue) {
    total += weight
    if (length === limit || (length > 0 && total > MAX_BATCH_WEIGHT)) break
    length++
  }
  return length
}
