import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { newFolder, newPath, open } from '../../../test/support/jars.js'
import { program, run } from '../../../test/support/processes.js'

function runWithLimit(jar, script) {
  const node = [process.execPath, '--input-type=module', '-e', program(jar, script)]
  return run('sh', ['-ec', 'ulimit -n 1024; exec "$@"', 'sh', ...node])
}

describe.skipIf(process.platform === 'win32')('with a limit of 1,024 descriptors', () => {
  it('3,000 jars are open and written at once, and leave no lock behind', async () => {
    const folder = newFolder()
    const script = `const fs = await import('node:fs')
      const jars = []
      for (let account = 0; account < 3000; account++) {
        const path = ${JSON.stringify(folder)} + '/' + account
        // A journal that is there already spares the first write its syncs.
        fs.writeFileSync(path, '{"format":"jarkeep-journal","version":1}\\n')
        jars.push(new CookieJar(await jarkeep.openStore(path)))
        await jars.at(-1).setCookie('a=' + account, SITE)
      }
      for (const jar of jars) await jar.setCookie('b=1', SITE)
      for (const jar of jars) await jar.store.close()
      console.log(fs.readdirSync(${JSON.stringify(folder)}).length)`
    expect(await runWithLimit({}, script)).toBe('3000')
    expect(await (await open({ location: join(folder, '1234') })).header()).toBe('a=1234; b=1')
  })

  it('3,000 stores are left open on one jar, and a lock that is held stays held', async () => {
    const jar = { location: newPath('jar.jsonl') }
    const script = `const kept = []
      await (await open()).store.withLock('a', async () => {
        for (let request = 1; request <= 3000; request++) {
          kept.push(await open())
          await kept.at(-1).jar.setCookie('a=' + request, SITE)
          if (request % 50 === 0) await kept.at(-1).store.prune()
        }
        console.log(await kept[0].store.withLock('a', () => 'in', { timeout: 0 }).catch(({ code }) => code))
      })
      console.log(await kept[0].jar.getCookieString(SITE))`
    expect(await runWithLimit(jar, script)).toBe('JARKEEP_LOCK_TIMEOUT\na=3000')
  })
})

it('a store whose descriptors were closed sees a rewrite that differs only far from the end', async () => {
  const jar = { location: newPath('jar.jsonl') }
  const [idle, writer] = [await open(jar), await open(jar)]
  await writer.set('a=1')
  for (let count = 0; count < 200; count++) await writer.set('filler=1', `https://site${count}.example/`)
  for (let round = 2; round <= 6; round++) {
    await idle.header()
    const other = { location: newPath('other.jsonl') }
    for (let count = 0; count < 40; count++) await (await open(other)).set('a=1')
    // Two rewrites give the file system the chance to use the first inode number again.
    await writer.set(`a=${round}`)
    await writer.store.prune()
    await writer.store.prune()
    await writer.set('more=1', `https://more${round}.example/`)
    expect(await idle.header()).toBe(`a=${round}`)
  }
})
