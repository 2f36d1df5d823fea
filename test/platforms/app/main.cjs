module.exports = require('./serve.cjs')({
  fs: require('node:fs'),
  http: require('node:http'),
  net: require('node:net'),
  readline: require('node:readline'),
  jarkeep: require('jarkeep'),
  describeCookieStore: require('jarkeep/conformance').describeCookieStore,
  SqliteCookieStore: require('jarkeep/sqlite').SqliteCookieStore,
  CookieJar: require('tough-cookie').CookieJar,
})
