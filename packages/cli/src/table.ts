import { printable } from '@jarkeep/jarkeep'
import { print, type Style, styled } from './terminal.ts'

export interface Column {
  title: string
  /** On a terminal that is too narrow, this column may be cut short. */
  shrinks?: boolean
}

export interface TableRow {
  cells: string[]
  style?: Style
}

const GAP = '  '
const NARROWEST = 10
/** Cells wider than this do not widen their column, so one long token cannot push every other row off the screen. */
const WIDEST = 60
const DOUBLE_WIDTH = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  return [...text].reduce(
    (sum, character) => sum + (/\p{M}/u.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1),
    0,
  )
}

function cut(text: string, width: number): string {
  if (widthOf(text) <= width) return text
  const characters = [...text].slice(0, width - 1)
  while (widthOf(characters.join('')) >= width) characters.pop()
  return `${characters.join('')}…`
}

/** Aligns the rows under their titles, with control characters escaped. Nothing is cut unless a person is looking. */
export function printTable(columns: readonly Column[], body: readonly TableRow[]): void {
  const titles: TableRow = { cells: columns.map(({ title }) => title), style: 'bold' }
  const rows = [titles, ...body].map((row) => ({ ...row, cells: row.cells.map(printable) }))
  const layout = columns.map(({ shrinks }, at) => ({
    shrinks: shrinks && process.stdout.isTTY,
    width: Math.min(
      rows.reduce((most, { cells }) => Math.max(most, widthOf(cells[at] ?? '')), 0),
      WIDEST,
    ),
  }))
  const total = () => layout.reduce((sum, { width }) => sum + width + GAP.length, -GAP.length)
  while (total() > (process.stdout.columns || 80)) {
    const [widest] = layout
      .filter(({ shrinks, width }) => shrinks && width > NARROWEST)
      .sort((a, b) => b.width - a.width)
    if (!widest) break
    widest.width--
  }
  const lines = rows.map(({ cells, style }) => {
    const padded = layout.map(({ shrinks, width }, at) => {
      const cell = shrinks ? cut(cells[at] ?? '', width) : (cells[at] ?? '')
      return cell + ' '.repeat(Math.max(width - widthOf(cell), 0))
    })
    return styled(padded.join(GAP).trimEnd(), style)
  })
  print(lines.join('\n'))
}
