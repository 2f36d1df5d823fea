import { readFileSync, writeFileSync } from 'node:fs'

/** Whole from 10 up, and otherwise to two decimals or one. */
export function figure(number) {
  return number >= 10 ? Math.round(number).toLocaleString('en') : number.toFixed(number < 5 ? 2 : 1)
}

export function table(titles, rows) {
  return [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(path, name, text) {
  const section = new RegExp(`<!-- ${name} -->.*<!-- /${name} -->`, 's')
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(section, () => `<!-- ${name} -->\n${text}\n<!-- /${name} -->`),
  )
}
