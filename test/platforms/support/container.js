/** What `docker run -v file:/app/file` makes: a mount namespace with a new folder, and one file bound into it. */
import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { newFolder, newJar } from '../../support/jars.js'

const SCRIPT = `
  file=$1 inside=$2 access=$3
  shift 3
  folder=$(dirname "$inside")
  mount -t tmpfs tmpfs "$folder"
  touch "$inside"
  mount --bind "$file" "$inside"
  mount -o "remount,bind,$access" "$folder"
  exec "$@"`

/**
 * An empty file, as the jar `outside` on the host and as the jar `inside` in containers. `command` is the start of a
 * command line that runs the rest in a new container, which shares nothing but the file with any other.
 */
export function mountedJar(backend, { readOnlyFolder = false } = {}) {
  const outside = newJar(backend)
  const inside = { ...outside, location: join(newFolder(), basename(outside.location)) }
  writeFileSync(outside.location, '')
  const settings = [outside.location, inside.location, readOnlyFolder ? 'ro' : 'rw']
  return { outside, inside, command: ['unshare', '-m', 'sh', '-ec', SCRIPT, 'sh', ...settings] }
}
