/**
 * Reads a Python pickle as data. A pickle is a program for a stack machine, and this machine has no way to run anything:
 * a class or function is only its name, and calling one gives an inert `PyObject`. Opcodes are named as in pickletools.
 */
import { JarkeepError } from '@jarkeep/core'

export type PyValue = string | number | boolean | null | PyValue[] | Map<PyValue, PyValue> | PyObject

/** An instance, or the result of a call that was never made. */
export class PyObject {
  state: PyValue = null
  /** What it was made from, and what was put in it if it is a subclass of list. */
  readonly contents: PyValue[]
  /** What was put in it if it is a subclass of dict. */
  items: Map<PyValue, PyValue> | undefined

  constructor(callableAndArguments: PyValue[]) {
    this.contents = callableAndArguments
  }
}

/** A one-byte opcode can cost a hundred bytes of memory. A jar of 100,000 cookies stays within both. */
const MAX_CONTAINERS = 500_000
const MAX_OPCODES = 10_000_000

export function unpickle(bytes: Buffer): PyValue {
  return new Machine(bytes).run()
}

export function pickleTooLarge(problem: string): JarkeepError {
  return new JarkeepError('JARKEEP_TOO_LARGE', `The pickle ${problem}, which no cookie jar does.`)
}

class Machine {
  readonly #bytes: Buffer
  readonly #stack: PyValue[] = []
  readonly #marks: number[] = []
  readonly #memo: PyValue[] = []
  #at = 0
  #containers = 0

  constructor(bytes: Buffer) {
    this.#bytes = bytes
  }

  run(): PyValue {
    for (let count = 0; count < MAX_OPCODES; count++) {
      const opcode = String.fromCharCode(this.#unsigned(1))
      if (opcode === '.') return this.#pop()
      const value = this.#scalar(opcode)
      if (value !== undefined) this.#stack.push(value)
      else if (!this.#build(opcode) && !this.#fill(opcode) && !this.#arrange(opcode)) {
        throw this.#damaged('has an instruction that is unknown or not supported')
      }
    }
    throw pickleTooLarge(`has over ${MAX_OPCODES} instructions`)
  }

  #scalar(opcode: string): PyValue | undefined {
    switch (opcode) {
      case 'N': // NONE
        return null
      case '\x88': // NEWTRUE
      case '\x89': // NEWFALSE
        return opcode === '\x88'
      case 'I': // INT
      case 'L': // LONG
      case 'F': {
        // FLOAT
        const text = this.#line()
        return opcode === 'I' && /^0[01]$/.test(text) ? text === '01' : Number.parseFloat(text)
      }
      case 'J': // BININT
        return this.#take(4).readInt32LE()
      case 'K': // BININT1
        return this.#unsigned(1)
      case 'M': // BININT2
        return this.#unsigned(2)
      case '\x8a': // LONG1
        return signedOf(this.#counted(1))
      case '\x8b': // LONG4
        return signedOf(this.#counted(4))
      case 'G': // BINFLOAT
        return this.#take(8).readDoubleBE()
      case 'S': // STRING
        return unescapeBytes(this.#line().slice(1, -1))
      case 'V': // UNICODE
        return unescapeUnicode(this.#line())
      case 'U': // SHORT_BINSTRING
      case 'C': // SHORT_BINBYTES
        return this.#counted(1).toString('latin1')
      case 'T': // BINSTRING
      case 'B': // BINBYTES
        return this.#counted(4).toString('latin1')
      case '\x8e': // BINBYTES8
      case '\x96': // BYTEARRAY8
        return this.#counted(8).toString('latin1')
      case '\x8c': // SHORT_BINUNICODE
        return this.#counted(1).toString()
      case 'X': // BINUNICODE
        return this.#counted(4).toString()
      case '\x8d': // BINUNICODE8
        return this.#counted(8).toString()
      case 'c': // GLOBAL
        return `${this.#line()}.${this.#line()}`
      case '\x93': // STACK_GLOBAL
        return this.#popMany(2)[1]
      default:
        return undefined
    }
  }

  #build(opcode: string): boolean {
    const container = this.#container(opcode)
    if (!container) return false
    if (++this.#containers > MAX_CONTAINERS) throw pickleTooLarge(`has over ${MAX_CONTAINERS} lists and objects`)
    this.#stack.push(container)
    return true
  }

  #container(opcode: string): PyValue | undefined {
    switch (opcode) {
      case ']': // EMPTY_LIST
      case ')': // EMPTY_TUPLE
      case '\x8f': // EMPTY_SET
        return []
      case 'l': // LIST
      case 't': // TUPLE
      case '\x91': // FROZENSET
        return this.#popToMark()
      case '\x85': // TUPLE1
      case '\x86': // TUPLE2
      case '\x87': // TUPLE3
        return this.#popMany(opcode.charCodeAt(0) - 0x84)
      case '}': // EMPTY_DICT
        return new Map()
      case 'd': // DICT
        return setPairs(new Map(), this.#popToMark())
      case 'R': // REDUCE
      case '\x81': // NEWOBJ
        return new PyObject(this.#popMany(2))
      case '\x92': // NEWOBJ_EX
        return new PyObject(this.#popMany(3))
      case 'o': // OBJ
        return new PyObject(this.#popToMark())
      case 'i': // INST
        return new PyObject([this.#line(), this.#line(), this.#popToMark()])
      default:
        return undefined
    }
  }

  #fill(opcode: string): boolean {
    let values: PyValue[]
    // APPEND and BUILD; SETITEM; APPENDS, SETITEMS and ADDITEMS
    if (opcode === 'a' || opcode === 'b') values = this.#popMany(1)
    else if (opcode === 's') values = this.#popMany(2)
    else if (opcode === 'e' || opcode === 'u' || opcode === '\x90') values = this.#popToMark()
    else return false

    const target = this.#top()
    const list = target instanceof PyObject ? target.contents : target
    if (target instanceof PyObject && opcode === 'b') target.state = values[0] ?? null
    else if (target instanceof PyObject && 'su'.includes(opcode))
      target.items = setPairs(target.items ?? new Map(), values)
    else if (target instanceof Map) setPairs(target, values)
    else if (Array.isArray(list)) for (const value of values) list.push(value)
    else throw this.#damaged('puts items in what is not a container')
    return true
  }

  #arrange(opcode: string): boolean {
    if (opcode === '(')
      this.#marks.push(this.#stack.length) // MARK
    else if (opcode === '\x80')
      this.#take(1) // PROTO
    else if (opcode === '\x95')
      this.#take(8) // FRAME
    else if (opcode === '0')
      this.#pop() // POP
    else if (opcode === '1')
      this.#popToMark() // POP_MARK
    else if (opcode === '2')
      this.#stack.push(this.#top()) // DUP
    else if (opcode === '\x94')
      this.#memo.push(this.#top()) // MEMOIZE
    else if ('pqr'.includes(opcode))
      this.#memo[this.#memoIndex('pqr'.indexOf(opcode))] = this.#top() // the PUTs
    else if ('ghj'.includes(opcode)) this.#stack.push(this.#present(this.#memo[this.#memoIndex('ghj'.indexOf(opcode))]))
    else return false
    return true
  }

  /** PUT and GET each come in three widths: a line of text, one byte and four bytes. */
  #memoIndex(width: number): number {
    const index = width === 0 ? Number(this.#line()) : this.#unsigned(width === 1 ? 1 : 4)
    if (!Number.isInteger(index) || index < 0 || index > MAX_OPCODES) throw this.#damaged('has a bad reference')
    return index
  }

  #take(count: number): Buffer {
    if (count > this.#bytes.length - this.#at) throw this.#damaged('is cut off')
    this.#at += count
    return this.#bytes.subarray(this.#at - count, this.#at)
  }

  #unsigned(width: number): number {
    if (width > this.#bytes.length - this.#at) throw this.#damaged('is cut off')
    let value = 0
    for (let place = 0; place < width; place++) value += (this.#bytes[this.#at++] as number) * 256 ** place
    return value
  }

  #counted(width: number): Buffer {
    return this.#take(this.#unsigned(width))
  }

  /** Python 2 on Windows wrote protocol 0 with CRLF. */
  #line(): string {
    const end = this.#bytes.indexOf(0x0a, this.#at)
    if (end < 0) throw this.#damaged('is cut off')
    const line = this.#take(end + 1 - this.#at).toString('latin1')
    return line.slice(0, line.endsWith('\r\n') ? -2 : -1)
  }

  #present<T>(value: T | undefined): T {
    if (value === undefined) throw this.#damaged('refers to something that is not there')
    return value
  }

  #top(): PyValue {
    return this.#present(this.#stack.at(-1))
  }

  #pop(): PyValue {
    return this.#present(this.#stack.pop())
  }

  #popMany(count: number): PyValue[] {
    this.#present(this.#stack.at(-count))
    return this.#stack.splice(-count)
  }

  #popToMark(): PyValue[] {
    return this.#stack.splice(this.#present(this.#marks.pop()))
  }

  #damaged(problem: string): JarkeepError {
    return new JarkeepError('JARKEEP_CORRUPT', `The pickle ${problem}, at byte ${this.#at}. Save it again from Python.`)
  }
}

function setPairs(dict: Map<PyValue, PyValue>, values: PyValue[]): Map<PyValue, PyValue> {
  for (let at = 0; at + 1 < values.length; at += 2) dict.set(values[at] ?? null, values[at + 1] ?? null)
  return dict
}

/** Little-endian two's complement. Beyond 2^53 only the magnitude matters: it is a far-off expiry. */
function signedOf(bytes: Buffer): number {
  if (bytes.length === 0) return 0
  const low = Math.max(bytes.length - 6, 0)
  return bytes.readIntLE(low, bytes.length - low) * 256 ** Math.min(low, 100)
}

function unescapeUnicode(text: string): string {
  return text.replace(/\\u([\da-fA-F]{4})|\\U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})/g, (_, short, long) =>
    String.fromCodePoint(Number.parseInt(short ?? long, 16)),
  )
}

function unescapeBytes(text: string): string {
  const named: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
  return text.replace(/\\(?:x([\da-fA-F]{2})|(.))/g, (_, hex, other) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (named[other] ?? other),
  )
}
