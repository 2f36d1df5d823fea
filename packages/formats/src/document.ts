import { type CookieRecord, identityOf, invalidOption, type JarkeepError, sortedByOrder } from '@jarkeep/core'
import { canonicalHost, checkPath, isPartitioned, nameOf } from './pipeline/entry.ts'
import { attempt, type DocumentDialect, Skip, type WritableCookieFile, type WritableFormat } from './pipeline/format.ts'
import { type Candidate, readItems } from './pipeline/reading.ts'
import { type CookieWarning, collectWarnings } from './pipeline/warnings.ts'
import { writeChecked } from './pipeline/writing.ts'
import { detectFormat, FORMATS, isSameFamily } from './table.ts'
import { Input } from './text/input.ts'
import { heldToWire } from './text/spelling.ts'

/** The formats that a store can live in. */
export const DOCUMENT_FORMATS = [
  'netscape',
  'netscape-python',
  'netscape-wget',
  'lwp',
  'tough-cookie',
  'tough-cookie-file-store',
  'playwright',
] as const

export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number]

/** One item of the file. */
interface Slot {
  item: unknown
  /** The jar's cookie of that domain, path and name, if the item is a cookie. */
  record?: CookieRecord
  /** What the item itself holds, if it lost to `record`, which has the same domain, path and name. */
  shadowed?: Candidate
}

/** Another tool's file, open for editing. A rewrite keeps every item whose cookie did not change, just as it was. */
export class CookieDocument {
  /** The cookies that the file held when it was read. */
  readonly records: readonly CookieRecord[]
  readonly warnings: readonly CookieWarning[]
  readonly #name: string
  readonly #format: WritableFormat
  readonly #file: WritableCookieFile
  #slots: Slot[]

  /** `creation` stands in where the format has none, and the order of the file then decides. */
  constructor(input: Input, format: DocumentFormat | DocumentDialect, creation: number) {
    this.#name = typeof format === 'string' ? format : format.name
    this.#format = typeof format === 'string' ? FORMATS[format] : format
    const { blank, verbatim = false, open } = this.#format
    const { warnings, warn } = collectWarnings()
    this.#file = open(input.isBlank ? new Input(blank) : input, warn)
    const { kept, byItem } = readItems(this.#file, { warn, inPlace: { verbatim, creation } })
    const records = kept.map(({ record }) => record)
    const winners = new Map(records.map((record) => [identityOf(record), record]))
    this.#slots = byItem.map((own, index) => {
      const record = own && winners.get(identityOf(own.record))
      return { item: this.#file.items[index], record, shadowed: own?.record === record ? undefined : own }
    })
    this.records = records
    this.warnings = warnings
  }

  /** The file with these cookies in it. Throws, and changes nothing, if the format cannot hold one of them. */
  render(records: readonly CookieRecord[]): Buffer {
    const live = new Set(records)
    // A page without a host, such as about:blank, can set a cookie, but no request ever carries it.
    const added = new Set(records.filter(({ domain }) => domain !== ''))
    for (const { record } of this.#slots) if (record) added.delete(record)
    const replacements = new Map(Array.from(sortedByOrder([...added]), (record) => [identityOf(record), record]))

    // A cookie that is set again keeps its place, since the place is its order.
    const slots: Slot[] = []
    const placed = new Set<CookieRecord>()
    for (const slot of this.#slots) {
      const { item, record, shadowed } = slot
      const replacement = record && !live.has(record) && replacements.get(identityOf(record))
      if (!record || live.has(record)) slots.push(slot)
      else if (replacement && !shadowed) {
        slots.push(this.#slotFor(replacement, item))
        placed.add(replacement)
      } else if (replacement && shadowed && staysShadowed(shadowed, replacement, placed.has(replacement))) {
        slots.push({ ...slot, record: replacement })
      }
    }
    for (const record of replacements.values()) if (!placed.has(record)) insertInOrder(slots, this.#slotFor(record))
    this.#slots = slots
    const items = slots.map(({ item }) => item)
    const bytes = this.#file.join(items)
    return slots.some(({ record }) => record) ? bytes : this.#recognisable(bytes, items)
  }

  /** A file that was only known by its cookies gets its format's header when the last of them goes. */
  #recognisable(bytes: Buffer, items: readonly unknown[]): Buffer {
    if ('name' in this.#format || isSameFamily(detectFormat(new Input(bytes)), this.#name)) return bytes
    const { open, blank } = this.#format
    const file = open(new Input(blank), () => {})
    return file.join([...file.items, ...items])
  }

  /** Why `render` would refuse this cookie, if it would. */
  refusal(record: CookieRecord): JarkeepError | undefined {
    const item = record.domain === '' ? undefined : this.#itemFor(record)
    return item instanceof Skip ? this.#cannotHold(record, item) : undefined
  }

  #slotFor(record: CookieRecord, replaced?: unknown): Slot {
    const item = this.#itemFor(record, replaced)
    if (item instanceof Skip) throw this.#cannotHold(record, item)
    return { item, record }
  }

  #itemFor(record: CookieRecord, replaced?: unknown): unknown {
    const context = { url: undefined, warn: () => {}, inPlace: true, replaced }
    return attempt(() => {
      if (!this.#format.verbatim) {
        const spelled = { ...record, key: heldToWire(record.key), value: heldToWire(record.value) }
        return writeChecked(this.#file, spelled, context)
      }
      checkPath(record.path)
      canonicalHost(record.domain)
      return this.#file.write(record, context)
    })
  }

  #cannotHold(record: CookieRecord, { reason }: Skip): JarkeepError {
    return invalidOption(
      `The format ${this.#name} cannot hold the cookie ${nameOf(record)}: ${reason}. A journal can hold any.`,
    )
  }
}

/**
 * Whether a shadowed item stays when the jar's cookie is set again. It stays if the file's tool tells the two apart, and
 * it will be shadowed again when the file is next read. It never stays after a deletion, or the cookie would come back.
 */
function staysShadowed({ record, partitioned }: Candidate, replacement: CookieRecord, comesLater: boolean): boolean {
  if (comesLater) return partitioned && !isPartitioned(replacement.extensions)
  return partitioned || record.hostOnly !== (replacement.hostOnly ?? false)
}

/** At the end as a rule, but a cookie that `persist` had kept out may be older than some that are there. */
function insertInOrder(slots: Slot[], slot: Slot): void {
  const isLater = ({ record }: Slot) => (record?.order ?? 0) > (slot.record?.order ?? 0)
  let at = slots.length
  while (at > 0 && isLater(slots[at - 1] as Slot)) at--
  slots.splice(at, 0, slot)
}
