import { which } from './tools.js'

/** Chromium can resolve no name but those of the tests' own server. */
export const LAUNCH = {
  executablePath: which('chromium'),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
}
