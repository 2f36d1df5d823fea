// Runs the functions that a test sends, and answers with their results. It imports nothing, so that each entry point
// brings in jarkeep, and all else, by its own module system.
module.exports = async function serve(modules) {
  const socket = modules.net.connect({ host: '127.0.0.1', port: Number(process.env.TEST_PORT), noDelay: true })
  const scopes = []
  for await (const line of modules.readline.createInterface({ input: socket })) {
    const { scope, source, args } = JSON.parse(line)
    scopes[scope] ??= { ...modules }
    let answer
    try {
      answer = { value: await new Function(`return ${source}`)()(scopes[scope], ...args) }
    } catch (error) {
      answer = { error: { code: error.code, message: error.message, stack: error.stack } }
    }
    socket.write(`${JSON.stringify(answer)}\n`)
  }
}
