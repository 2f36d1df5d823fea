import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The pages of the manual in a checkout, or in an installed package. */
export function pagesIn(root) {
  const inFolder = (folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(folder, name))
  return ['.', 'docs', 'docs/internals'].flatMap(inFolder)
}

export function blocksIn(path, languages = ['js']) {
  const blocks = Array.from(readFileSync(path, 'utf8').matchAll(/```(\w*)\n(.*?)```/gs), ([, language, text]) => ({
    language,
    text,
  }))
  return blocks.filter(({ language }) => languages.includes(language))
}

export function brokenLinksIn(path) {
  const anchorsOf = (page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const links = readFileSync(path, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)
  return Array.from(links, ([, file, anchor]) => [file ? join(dirname(path), file) : path, anchor]).filter(
    ([target, anchor]) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  )
}
