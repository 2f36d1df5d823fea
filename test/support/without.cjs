// Preloaded into a child process, to make the packages named in WITHOUT fail to load, as they would on Alpine.
const Module = require('node:module')

const load = Module._load
Module._load = function (request, ...others) {
  if (process.env.WITHOUT.split(',').includes(request)) throw new Error(`No build of ${request} for this platform`)
  return load.call(this, request, ...others)
}
