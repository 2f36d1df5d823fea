import { figure } from '../support/markdown.js'
import { MEDIUM } from './scale.js'

const [LABELS, PANEL, ROW, TOP] = [235, 300, 24, 62]
/** The axis runs from 1 µs to 100 ms. */
const DECADES = 5

/** Median reads and writes at 3,000 cookies, as dots on a logarithmic axis. */
export function chart({ entries }) {
  const rows = entries.filter(({ size }) => size === MEDIUM)
  const bottom = TOP + rows.length * ROW
  const text = (x, y, content, more = '') => `<text x="${x}" y="${y}" ${more}>${content}</text>`
  const yOf = (index) => TOP + index * ROW + ROW / 2

  const panel = (kind, title, left) => {
    const xOf = (microseconds) => Math.round(left + (Math.log10(Math.max(microseconds, 1)) / DECADES) * PANEL)
    const grid = ['1 µs', '10 µs', '100 µs', '1 ms', '10 ms', '100 ms'].flatMap((label, decade) => [
      `<path d="M${xOf(10 ** decade)} ${TOP}V${bottom}" stroke="#e2e2e2"/>`,
      text(xOf(10 ** decade), bottom + 16, label, 'text-anchor="middle" fill="#666" font-size="11"'),
    ])
    const dots = rows.flatMap(({ isOurs, [kind]: { median } }, index) => [
      `<circle cx="${xOf(median)}" cy="${yOf(index)}" r="5" fill="${isOurs ? '#1f6feb' : '#8a8a8a'}"/>`,
      text(xOf(median) + 10, yOf(index) + 4, figure(median), 'font-size="11"'),
    ])
    return [text(left, TOP - 10, title, 'font-weight="bold"'), ...grid, ...dots]
  }

  const title = 'Median microseconds a call, at 3,000 cookies. Further left is faster; blue is jarkeep.'
  const [width, height] = [LABELS + 2 * PANEL + 110, bottom + 30]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${title}</title><rect width="${width}" height="${height}" fill="#fff"/>`,
    text(12, 22, title),
    ...rows.map(({ name }, index) => text(LABELS - 10, yOf(index) + 4, name, 'text-anchor="end" font-size="12"')),
    ...panel('read', 'jar.getCookieString', LABELS),
    ...panel('write', 'jar.setCookie', LABELS + PANEL + 60),
    '</svg>\n',
  ].join('\n')
}
