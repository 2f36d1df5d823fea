import { expect } from '@playwright/test'
import { test } from './fixtures.js'

for (const number of [1, 2, 3]) {
  test(`visit ${number} is logged in`, async ({ page }) => {
    await page.goto('/account')
    await expect(page.locator('body')).toHaveText('Welcome back')
    expect(await page.evaluate('localStorage.user')).toBe('ann')
  })
}
