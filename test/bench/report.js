import { figure, table } from '../support/markdown.js'
import { goalsTable, PEER } from './goals.js'
import { SIZES } from './measure.js'
import { IN_FLIGHT, MEMORY } from './situations.js'

const at = ({ entries }, size) => entries.filter((entry) => entry.size === size)
const nameOf = ({ name, isRight }) => name + (isRight ? '' : ' (**wrong answers**)')
const median = (time, scale = 1) => (time ? figure(time.median / scale) : '')

function sharing({ shared, isVolatile }) {
  if (!shared) return isVolatile ? '' : '**failed**'
  return figure(shared.perSecond) + (shared.lost ? `, **${Math.round(shared.lost * 100)}% lost**` : '')
}

/** What someone who is choosing a store needs, for docs/benchmark.md. */
export function summary(results) {
  const { machine, ping, requests, scripts, neighbours, inFlight, longestWrite, million } = results
  const main = at(results, 3000).map((entry) => [
    nameOf(entry),
    median(entry.read),
    median(entry.write),
    median(entry.opening, 1000),
    requests[entry.name] ? figure(requests[entry.name]) : '',
    sharing(entry),
  ])
  const growing = ['file', 'SQLite', 'Redis', '.json in place', PEER].map((name) => {
    const sizes = SIZES.map((size) => at(results, size).find((entry) => entry.name === name))
    const across = (cell) => sizes.map(cell).join(' / ')
    return [
      name,
      across(({ write }) => median(write)),
      across(({ opening }) => median(opening, 1000)),
      across(({ memory }) => Math.max(memory, 0).toFixed(1)),
    ]
  })
  const each = (time) => figure(time / IN_FLIGHT)
  const pair = (figures, name, unit) =>
    `${figure(figures[name])}${unit} (${figure(figures[`encrypted ${name}`])}${unit} encrypted)`
  return [
    '## At 3,000 cookies',
    table(['Store', 'Read, µs', 'Write, µs', 'Open, ms', 'Requests/s with got', 'Four processes, writes/s'], main),
    `Measured on ${machine}.`,
    [
      `- **A whole script** takes ${figure(scripts['jarkeep/file'])} ms on \`jarkeep/file\`, ${figure(scripts.openStore)} ms through \`openStore\` and ${figure(scripts['openStore with a key'])} ms with a key. On ${PEER} it takes ${figure(scripts[PEER])} ms.`,
      `- **While another process writes** 200 times a second, a read on file takes ${pair(neighbours, 'file', '×')} the time of one from memory, and on SQLite ${pair(neighbours, 'SQLite', '×')}.`,
      `- **A single Redis call is bound by its round trips**: one for a read, and two for \`jar.setCookie\`. A bare PING took ${median(ping.read)} µs here, and takes far longer over a network.`,
      `- **Redis calls that overlap share their round trips.** With ${IN_FLIGHT} in flight, a read costs ${each(inFlight.read.Redis)} µs (${each(inFlight.read[MEMORY])} from memory), a write ${each(inFlight.write.Redis)} µs and a PING ${each(inFlight.write.PING)} µs.`,
    ].join('\n'),
    '## As a jar grows',
    'Each cell is for 30 / 3,000 / 30,000 cookies.',
    table(['Store', 'Write, µs', 'Open, ms', 'Memory, MiB'], growing),
    [
      `- **The longest single write** at 30,000 cookies took ${pair(longestWrite, 'file', ' ms')} on file, where it compacts the journal, and ${pair(longestWrite, 'SQLite', ' ms')} on SQLite.`,
      `- **A million cookies** in SQLite open and give a first lookup in ${figure(million.first)} ms. A process that then visits every site peaks at ${figure(million.peak)} MB.`,
    ].join('\n'),
  ].join('\n\n')
}

/** The rest, which only the command prints. */
export function details(results) {
  const timed = (time, scale = 1) => (time ? `${median(time, scale)} / ${figure(time.slowest / scale)}` : '')
  const titles = [
    'Store',
    'Read, µs',
    'Write, µs',
    '10 reads and a write, µs',
    'Open, ms',
    'MiB',
    'Four processes, writes/s',
  ]
  const sections = SIZES.flatMap((size) => {
    const rows = at(results, size).map((entry) => [
      nameOf(entry),
      ...['read', 'write', 'mix'].map((kind) => timed(entry[kind])),
      timed(entry.opening, 1000),
      Math.max(entry.memory, 0).toFixed(1),
      sharing(entry),
    ])
    return [`## ${size.toLocaleString('en')} cookies: the median / where the slowest 1% begins`, table(titles, rows)]
  })
  return [...sections, '## Goals', 'Two figures for a store are plain / encrypted.', goalsTable(results)].join('\n\n')
}
