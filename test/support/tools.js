import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The Debian package of each real tool that the tests drive. */
export const TOOLS = {
  'redis-server': 'redis-server',
  curl: 'curl',
  wget: 'wget',
  python3: 'python3',
  chromium: 'chromium',
  'firefox-esr': 'firefox-esr',
  script: 'bsdutils',
  openssl: 'openssl',
  git: 'git',
  'dbus-run-session': 'dbus-daemon',
  'gnome-keyring-daemon': 'gnome-keyring',
  php: 'php-cli',
  'django-admin': 'python3-django',
  'yt-dlp': 'yt-dlp',
  aria2c: 'aria2',
  pg_ctlcluster: 'postgresql',
}

/** The tool's path, if it is installed. */
export function which(tool) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, tool))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK)
        return true
      } catch {
        return false
      }
    })
}

export const lacks = (...tools) => tools.some((tool) => !which(tool))
