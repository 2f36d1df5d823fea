import { figure, table } from '../support/markdown.js'
import { EARLIER, inEveryRelease, MEMORY, PEER } from './contestants.js'
import { PAIRS, REQUESTS_IN_FLIGHT, ROUND_TRIPS } from './distant-redis.js'
import { goalsTable } from './goals.js'
import { LINK_SIZES } from './links.js'
import { LARGE, MEDIUM, SIZES } from './scale.js'
import { BESIDE_A_WRITER, IN_FLIGHT, OWN_STORES } from './situations.js'

const SPREAD = 'median / mean / 99th percentile / longest'
const RELEASE_NAMES = ['today', ...EARLIER.map(({ version }) => version)].join(' / ')

const at = ({ entries }, size) => entries.filter((entry) => entry.size === size)
const nameOf = ({ name, isRight }) => name + (isRight ? '' : ' (**wrong answers**)')
const median = (time, scale = 1) => (time ? figure(time.median / scale) : '')
const spread = (time, scale = 1) =>
  time ? [time.median, time.mean, time.p99, time.longest].map((each) => figure(each / scale)).join(' / ') : ''
const acrossReleases = (name, cell) => inEveryRelease(name).map(cell).join(' / ')

function sharing({ shared, isVolatile, size }) {
  if (!shared) return isVolatile || size !== MEDIUM ? '' : '**failed**'
  return figure(shared.perSecond) + (shared.lost ? `, **${Math.round(shared.lost * 100)}% lost**` : '')
}

function besideWriterSection({ besideWriter }) {
  const rows = BESIDE_A_WRITER.map(([name, size]) => {
    const against = (kind) => (each) => {
      const { read, memory, writerRate } = besideWriter[size][each]
      const note = writerRate < 180 ? ` (at only ${figure(writerRate)} writes/s)` : ''
      return figure(read[kind] / memory[kind]) + note
    }
    const { read } = besideWriter[size][name]
    return [name, figure(size), spread(read), against('median')(name), acrossReleases(name, against('mean'))]
  })
  return [
    '## Beside a writer',
    `Another process writes 200 times a second. Times are ${SPREAD}.`,
    table(['Store', 'Cookies', 'Read, µs', 'Median against memory', `Mean against memory: ${RELEASE_NAMES}`], rows),
  ]
}

function distantSection({ distant }) {
  const rows = ROUND_TRIPS.flatMap((nominal) =>
    Object.entries(distant[nominal].stores).map(([name, { read, write, requests, trips, isOutOfOrder }]) => [
      `${nominal} ms`,
      name,
      spread(read, 1000),
      spread(write, 1000),
      figure(requests),
      figure(trips) + (isOutOfOrder ? ', **out of order**' : ''),
    ]),
  )
  const titles = [`Requests/s, ${REQUESTS_IN_FLIGHT} in flight`, `${PAIRS} writes and lookups, in round trips`]
  const pings = ROUND_TRIPS.map((nominal) => `${figure(distant[nominal].roundTrip)} ms`).join(' and ')
  return [
    '## Redis across a network',
    `Times are ${SPREAD}. A bare PING took ${pings}.`,
    table(['Round trip', 'Store', 'Read, ms', 'Write, ms', ...titles], rows),
  ]
}

function linkSection({ links }) {
  const rows = Object.entries(links).map(([holder, times]) => [holder, ...times.map((time) => spread(time, 1000))])
  return [
    '## An idle link',
    `One \`sync()\` of \`linkCookies\` when nothing has changed. Times are ${SPREAD}.`,
    table(['Holder', ...LINK_SIZES.map((size) => `${figure(size)} cookies, ms`)], rows),
  ]
}

function releaseSection({ releases: { read, write } }) {
  const cells = (name) =>
    [read, write].flatMap((times) =>
      ['median', 'mean'].map((kind) => acrossReleases(name, (each) => figure(times[each][kind]))),
    )
  return [
    '## Against earlier releases',
    `Each cell is for ${RELEASE_NAMES}, side by side at 3,000 cookies.`,
    table(
      ['Store', 'Median read, µs', 'Mean read, µs', 'Median write, µs', 'Mean write, µs'],
      OWN_STORES.map((name) => [name, ...cells(name)]),
    ),
  ]
}

/** What someone who is choosing a store needs, for docs/benchmark.md. */
export function summary(results) {
  const { machine, ping, requests, scripts, inFlight, longestWrite, million } = results
  const main = at(results, MEDIUM).map((entry) => [
    nameOf(entry),
    spread(entry.read),
    spread(entry.write),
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
  const each = (time) => figure(time.median / IN_FLIGHT)
  const pair = (figures, name, unit) =>
    `${figure(figures[name])}${unit} (${figure(figures[`encrypted ${name}`])}${unit} encrypted)`
  return [
    '## At 3,000 cookies',
    `Reads and writes are ${SPREAD}.`,
    table(['Store', 'Read, µs', 'Write, µs', 'Open, ms', 'Requests/s with got', 'Four processes, writes/s'], main),
    `Measured on ${machine}.`,
    [
      `- **A whole script** takes ${figure(scripts['jarkeep/file'])} ms on \`jarkeep/file\`, ${figure(scripts.openStore)} ms through \`openStore\` and ${figure(scripts['openStore with a key'])} ms with a key. On ${PEER} it takes ${figure(scripts[PEER])} ms.`,
      `- **A single Redis call is bound by its round trips**: one for a read, and two for \`jar.setCookie\`. A bare PING took ${median(ping.read)} µs on loopback.`,
      `- **Redis calls that overlap share their round trips.** With ${IN_FLIGHT} in flight, a read costs ${each(inFlight.read.Redis)} µs (${each(inFlight.read[MEMORY])} from memory), a write ${each(inFlight.write.Redis)} µs and a PING ${each(inFlight.write.PING)} µs.`,
    ].join('\n'),
    ...besideWriterSection(results),
    ...distantSection(results),
    '## As a jar grows',
    `Each cell is for ${SIZES.map(figure).join(' / ')} cookies. Times are medians.`,
    table(['Store', 'Write, µs', 'Open, ms', 'Memory, MiB'], growing),
    [
      `- **The longest single write** at ${figure(LARGE)} cookies took ${pair(longestWrite, 'file', ' ms')} on file, where it compacts the journal, and ${pair(longestWrite, 'SQLite', ' ms')} on SQLite.`,
      `- **A million cookies** in SQLite open and give a first lookup in ${figure(million.first)} ms. A process that then visits every site peaks at ${figure(million.peak)} MB.`,
    ].join('\n'),
    ...linkSection(results),
    ...releaseSection(results),
  ].join('\n\n')
}

/** The rest, which only the command prints. */
export function details(results) {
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
      ...['read', 'write', 'mix'].map((kind) => spread(entry[kind])),
      spread(entry.opening, 1000),
      Math.max(entry.memory, 0).toFixed(1),
      sharing(entry),
    ])
    return [`## ${size.toLocaleString('en')} cookies: ${SPREAD}`, table(titles, rows)]
  })
  return [...sections, '## Goals', 'Two figures for a store are plain / encrypted.', goalsTable(results)].join('\n\n')
}
