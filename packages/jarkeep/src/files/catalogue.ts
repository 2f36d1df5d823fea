import { extname } from 'node:path'
import { FILE_FORMATS } from '@jarkeep/file'
import { FORMATS, isWritable } from '@jarkeep/formats'
import { BROWSERS } from './read-cookies.ts'

export interface FormatEntry {
  name: string
  description: string
  /** Each includes those before it. */
  use: 'read' | 'write' | 'store'
}

/** Every format, by name. */
export function listFormats(): FormatEntry[] {
  const described: [string, string][] = [
    ['journal', "jarkeep's own file"],
    ...Object.entries(FORMATS).map(([name, { description }]): [string, string] => [name, description]),
    ...Object.entries(BROWSERS),
  ]
  return described.sort().map(([name, description]) => {
    const use = FILE_FORMATS.some((each) => each === name) ? 'store' : isWritable(name) ? 'write' : 'read'
    return { name, description, use }
  })
}

const BY_EXTENSION: Record<string, string> = {
  '.lwp': 'lwp',
  '.pkl': 'pickle',
  '.pickle': 'pickle',
  '.har': 'har',
  '.binarycookies': 'safari',
}

/** The format that a name such as `out.lwp` suggests, though a new file of that name is a journal. */
export function formatSuggestedBy(path: string): FormatEntry | undefined {
  const suggested = BY_EXTENSION[extname(path).toLowerCase()]
  return listFormats().find(({ name }) => name === suggested)
}
