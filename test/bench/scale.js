/** How much the benchmark measures. `--quick` only shows that it works: its jars are small, and its figures mean nothing. */
export const IS_QUICK = process.argv.includes('--quick')

/** Cookies in a jar. */
export const SIZES = IS_QUICK ? [30, 100, 300] : [30, 3000, 30_000]
export const [SMALL, MEDIUM, LARGE] = SIZES

/** A count of rounds or runs. */
export const repeats = (count) => (IS_QUICK ? 1 : count)
