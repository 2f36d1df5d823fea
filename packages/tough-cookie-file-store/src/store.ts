import { existsSync } from 'node:fs'
import {
  checkOptions,
  DISK_RULES,
  type DiskOptions,
  engineOf,
  errorHandler,
  invalidOption,
  type JarkeepError,
  PersistentCookieStore,
  printable,
  refuseSecret,
  STORE_RULES,
  type StoreOptions,
  storeOptions,
  wrapping,
} from '@jarkeep/core'
import { absolutePath } from '@jarkeep/disk'
import { FileBackend, fileSettings } from '@jarkeep/file'
import type { Cookie } from 'tough-cookie'
import { FileFormat, type LayoutOptions, Layouts } from './layouts.ts'

/** tough-cookie-file-store's options, and jarkeep's. As in that package, others are ignored. */
export interface FileCookieStoreOptions extends LayoutOptions, StoreOptions, DiskOptions {
  /** Say that the store is not synchronous, so that a jar refuses its `Sync` methods. */
  async?: boolean
  /** Read the file after the constructor has returned, and tell `onLoad` or `onLoadError` how that went. */
  loadAsync?: boolean
  onLoad?: (exists: boolean) => void
  onLoadError?: (error: Error) => void
}

type ByName<T> = Readonly<Record<string, T>>

const OWNER = 'FileCookieStore'
const OUR_RULES = { ...STORE_RULES, ...DISK_RULES }

/**
 * jarkeep's file store with the interface and the files of tough-cookie-file-store. Processes can share the file, and
 * that package can still read it.
 *
 * @example
 * const jar = new CookieJar(new FileCookieStore('./cookies.json'))
 */
export class FileCookieStore extends PersistentCookieStore {
  /** As it was given. */
  readonly filePath: string
  readonly httpOnlyExtension: boolean
  /** Known once the file has been read. */
  fileFormat: FileFormat | undefined

  constructor(filePath: string, given?: FileCookieStoreOptions | null) {
    const options = checked(filePath, given ?? {})
    const location = absolutePath(filePath, OWNER, options)
    const layouts = new Layouts(options)
    const backend = new FileBackend(location, (file, bytes) => layouts.open(file, bytes), fileSettings(options))
    super(options.loadAsync ? backend : backend.opened(options), storeOptions(options))
    this.synchronous = !options.async
    this.filePath = filePath
    this.httpOnlyExtension = options.httpOnlyExtension ?? true
    this.fileFormat = layouts.format
    if (!options.loadAsync) return

    // A call that comes sooner reads the file itself, and may create it.
    const exists = existsSync(location)
    const { onLoad, onLoadError = errorHandler(options) } = options
    process.nextTick(() => {
      try {
        backend.opened(options)
      } catch (error) {
        return onLoadError(error as JarkeepError)
      }
      this.fileFormat = layouts.format
      onLoad?.(exists)
    })
  }

  /** The cookies by domain, path and name, as the file has them now. It is a frozen copy: change them through the jar. */
  get idx(): ByName<ByName<ByName<Cookie>>> {
    return nested(cookiesOf(this), 'domain', (ofDomain) =>
      nested(ofDomain, 'path', (ofPath) => nested(ofPath, 'key', ([only]) => only as Cookie)),
    )
  }

  set idx(_: never) {
    throw invalidOption('"idx" is only for reading. Use removeAllCookies, or the jar, to change the cookies.')
  }

  /** Whether the file has no cookies. */
  isEmpty(): boolean {
    return cookiesOf(this).length === 0
  }

  /** Whether any cookie in the file has expired. Writes clear such cookies away, so ask before the first request. */
  isExpired(): boolean {
    return cookiesOf(this).some((cookie) => (cookie.expiryTime() ?? Number.POSITIVE_INFINITY) <= Date.now())
  }
}

function checked(filePath: string, options: FileCookieStoreOptions): FileCookieStoreOptions {
  if (!filePath) throw invalidOption(`Unknown file for read/write cookies: ${OWNER} needs a file's path.`)
  refuseSecret(options, OWNER, 'EncryptedFileCookieStore')
  const ours = Object.entries(options).filter(([name]) => Object.hasOwn(OUR_RULES, name))
  checkOptions(Object.fromEntries(ours), OUR_RULES, OWNER)
  const { fileFormat } = options
  if (fileFormat && !Object.hasOwn(FileFormat, fileFormat)) {
    throw invalidOption(`Unknown cookies file format ${printable(String(fileFormat))}. Give "json" or "txt".`)
  }
  return options
}

/** Expired ones included. A file's backend is synchronous, whatever the store says of itself. */
function cookiesOf(store: FileCookieStore): Cookie[] {
  const { backend, contents } = engineOf(store)
  return wrapping(backend.location, () => contents.everyCookie() as Cookie[])
}

function nested<T>(cookies: Cookie[], field: 'domain' | 'path' | 'key', inner: (cookies: Cookie[]) => T): ByName<T> {
  const groups = new Map<string, Cookie[]>()
  for (const cookie of cookies) {
    const name = String(cookie[field])
    if (!groups.get(name)?.push(cookie)) groups.set(name, [cookie])
  }
  return Object.freeze(Object.fromEntries(Array.from(groups, ([name, group]) => [name, inner(group)])))
}
