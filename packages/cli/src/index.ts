#!/usr/bin/env node
import { codeOf } from '@jarkeep/jarkeep'
import { CommanderError } from 'commander'
import { UsageError } from './failure.ts'
import { buildProgram } from './program.ts'
import { messageFor, say } from './terminal.ts'

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') fail(error)
})
process.stderr.on('error', () => {})

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : 2
    return
  }
  say(messageFor(error), 'error')
  process.exitCode = error instanceof UsageError ? 2 : 1
}

buildProgram().parseAsync().catch(fail)
