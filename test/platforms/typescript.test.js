import { expect, inject, it } from 'vitest'
import { newJar, open } from '../support/jars.js'
import { pathOf, run } from '../support/processes.js'
import { PROJECTS } from './support/runtimes.js'
import { FILE } from './support/stores.js'
import { tool } from './support/toolbox.js'

it('finds every subpath and its types under ts-node, with moduleResolution node10', async () => {
  const jar = newJar(FILE)
  const printed = await run(tool('ts-node'), ['typescript/main.ts', jar.location], { cwd: PROJECTS.sqlite12 })
  expect(printed.split(',')).toEqual(Array(7).fill('function'))
  expect(await (await open(jar)).header()).toBe('a=1')
})

it('is clean to attw for every resolution, node10 included', async () => {
  const flags = ['--profile', 'strict', '--no-definitely-typed', inject('tarball')]
  expect(await run(pathOf('test/node_modules/.bin/attw'), flags)).toContain('No problems found')
})
