/** The package as users get it, installed outside the checkout. */
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathOf, run } from './processes.js'

/** Packs a copy, because packing runs `prepare`, which would rebuild dist/ under the other tests. */
export async function pack(folder) {
  const source = join(folder, 'source')
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(pathOf('package.json')))
  for (const name of [...manifest.files.filter((each) => !each.startsWith('!')), 'README.md', 'LICENSE'])
    cpSync(pathOf(name), join(source, name), { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest))
  return join(source, await run('npm', ['pack', '--silent'], { cwd: source }))
}

/** Under `npm test`, these variables would point npm at the checkout. */
export const withoutNpmSettings = () =>
  Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(package|config_local_prefix)/i.test(name))
      .map((name) => [name, undefined]),
  )

export async function install(folder, ...packages) {
  mkdirSync(folder, { recursive: true })
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
    env: withoutNpmSettings(),
  })
  return folder
}

/** Lends the checkout's copies of packages, so that a native one is not compiled again. */
export function lend(folder, from, ...names) {
  for (const name of names) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(pathOf(`${from}/node_modules/${name}`)), link)
  }
}
