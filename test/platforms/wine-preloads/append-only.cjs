// Preloaded under Wine, which lets a file that was opened for appending be truncated. Windows does not.
const fs = require('node:fs')

const { ftruncateSync, openSync } = fs
const isAppendOnly = new Map()

fs.openSync = (path, flags = 'r', mode) => {
  const fd = openSync(path, flags, mode)
  isAppendOnly.set(fd, typeof flags === 'string' ? flags.includes('a') : (flags & fs.constants.O_APPEND) !== 0)
  return fd
}

fs.ftruncateSync = (fd, length) => {
  if (!isAppendOnly.get(fd)) return ftruncateSync(fd, length)
  throw Object.assign(new Error('EPERM: operation not permitted, ftruncate'), { code: 'EPERM' })
}

require('node:module').syncBuiltinESMExports()
