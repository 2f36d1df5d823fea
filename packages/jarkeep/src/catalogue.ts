import { BROWSERS } from '@jarkeep/browsers'
import { FILE_FORMATS } from '@jarkeep/file'
import { FORMATS, isWritable } from '@jarkeep/formats'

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
