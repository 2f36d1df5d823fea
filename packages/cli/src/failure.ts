/** The command was used wrongly, so it exits with 2. Any other error exits with 1. */
export class UsageError extends Error {}
