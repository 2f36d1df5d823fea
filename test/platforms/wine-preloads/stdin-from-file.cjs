// Preloaded under Wine, whose pipes Node cannot use. Standard input ends when the file named in STDIN_END appears.
const { existsSync } = require('node:fs')
const { Readable } = require('node:stream')

const stdin = new Readable({
  read() {
    if (existsSync(process.env.STDIN_END)) this.push(null)
    else setTimeout(() => this._read(), 5)
  },
})
Object.defineProperty(process, 'stdin', { value: stdin })
