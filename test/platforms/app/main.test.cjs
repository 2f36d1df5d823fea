// Jest's entry point. What it serves is judged by the test that started it.
test('serves until the connection ends', () => require('./main.cjs'), 600_000)
