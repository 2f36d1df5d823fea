/** What a file's times can, and cannot, say about changes to it. */
import type { Stats } from 'node:fs'
import { IS_WINDOWS } from './platform.ts'

/** Most kernels stamp files by a clock that advances in steps of up to this many milliseconds. */
const CLOCK_TICK = IS_WINDOWS ? 20 : 10
/** Among the file systems that keep only whole seconds, FAT has the longest step. */
const WHOLE_SECONDS_TICK = 2000 + CLOCK_TICK

export function hasWholeSecondTimes({ ctimeMs, mtimeMs }: Stats): boolean {
  return ctimeMs % 1000 === 0 && mtimeMs % 1000 === 0
}

/**
 * Whether the file last changed within one tick of its clock, plus `margin` milliseconds. Within a tick, a further
 * change can leave its times as they are.
 */
export function changedRecently(stats: Stats, margin = 0): boolean {
  return Math.abs(Date.now() - stats.ctimeMs) < margin + (hasWholeSecondTimes(stats) ? WHOLE_SECONDS_TICK : CLOCK_TICK)
}

export function haveSameTimes(a: Stats, b: Stats): boolean {
  return a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs
}

/** Tells a file from a later one that was given its inode number. `false` if there is no precise time of birth. */
export function haveSameBirth(a: Stats, b: Stats): boolean {
  return a.birthtimeMs === b.birthtimeMs && a.birthtimeMs % 1000 !== 0
}
