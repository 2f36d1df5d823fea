// Runs the bundled writer that lies beside this file, from V8's compiled code once a writer has run to its end.
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs')
const { wrap } = require('node:module')
const { join } = require('node:path')
const { Script } = require('node:vm')

const filename = join(__dirname, 'writer.cjs')
const cache = `${filename}.cache`
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined
const script = new Script(wrap(readFileSync(filename, 'utf8')), { filename, cachedData })

if (!cachedData) {
  process.once('exit', () => {
    writeFileSync(`${cache}-${process.pid}`, script.createCachedData())
    renameSync(`${cache}-${process.pid}`, cache)
  })
}
script.runInThisContext()(exports, require, module, filename, __dirname)
