/** How a batch of a store's calls becomes one request to Redis, and how the reply is shared out among them. */
import type { JarHash, Snapshot } from './hash.ts'
import { type Layout, WRITERS_FIELD } from './layout.ts'
import type { Step } from './write-script.ts'

/** What a read needs of the jar, and what it makes of that. */
export interface Read<T> {
  fields(layout: Layout): string[]
  /** For a read of one entry. It may still be given the whole bucket. */
  slot?(layout: Layout): string
  /** Whether the rest of the bucket may be so large that it is worth a script to leave it in Redis. */
  prefersScript?: boolean
  /** There is a bucket for each field. */
  result(layout: Layout, fields: string[], buckets: (string | null | undefined)[]): T
}

/** It has one of `read`, `readAll` and `write`. A `readAll` is alone in its batch. */
export interface Task {
  read?: Read<unknown>
  readAll?(snapshot: Snapshot): unknown
  write?(layout: Layout): Step[]
}

/** For each task, a function that gives its result or throws; or `undefined`, if the task must be sent again. */
export type Answers = ((() => unknown) | undefined)[]

export interface BatchRequest {
  tasks: Task[]
  /** The number of this write, if any of the tasks writes. */
  sequence: number | undefined
  /** The number of the latest write that was unanswered when this request was sent. The tasks must come after it. */
  after: number | undefined
  since: number
}

export function needsScript({ write, read }: Task): boolean {
  return write !== undefined || read?.prefersScript === true
}

/** Sends the tasks as the steps of one script, or as one `HMGET` if they only read. */
export function sendRequest(hash: JarHash, request: BatchRequest): Promise<Answers> {
  return request.tasks.some(needsScript) ? runScript(hash, request) : fetch(hash, request)
}

async function runScript(hash: JarHash, { tasks, sequence, after, since }: BatchRequest): Promise<Answers> {
  const steps = (layout: Layout) => ([] as Step[]).concat(...tasks.map((task) => stepsOf(task, layout)))
  const outcome = await hash.tryRun({ steps, sequence, after }, since)
  if (!outcome) return []
  const { status, layout, read: buckets } = outcome
  return tasks.map(({ read }) => {
    if (!read) return () => undefined
    // A client has sent the request twice. Its writes are done, but the reply with its reads was lost.
    if (status === 'repeat') return undefined
    const fields = read.fields(layout)
    const own = buckets.splice(0, fields.length)
    return () => read.result(layout, fields, own)
  })
}

function stepsOf({ write, read }: Task, layout: Layout): Step[] {
  if (!read) return write?.(layout) ?? []
  return read.fields(layout).map((field) => ['read', field, read.slot?.(layout) ?? ''])
}

async function fetch(hash: JarHash, { tasks, after, since }: BatchRequest): Promise<Answers> {
  let wanted: string[][] = []
  const choose = (layout: Layout) => {
    wanted = tasks.map(({ read }) => read?.fields(layout) ?? [])
    const fields = wanted.length === 1 ? (wanted[0] as string[]) : [...new Set(([] as string[]).concat(...wanted))]
    return after === undefined ? fields : [...fields, WRITERS_FIELD]
  }
  const snapshot = await (tasks[0]?.readAll ? hash.fetchAll(since) : hash.tryFetch(choose, since))
  if (!snapshot || (after !== undefined && !hash.hasApplied(snapshot, WRITERS_FIELD, after))) return []
  const bucketOf = (field: string) => snapshot.fields.get(field)
  return tasks.map(({ read, readAll }, at) => {
    const fields = wanted[at] ?? []
    return () => (read ? read.result(snapshot.layout, fields, fields.map(bucketOf)) : readAll?.(snapshot))
  })
}
