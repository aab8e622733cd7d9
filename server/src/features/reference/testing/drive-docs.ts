/** Opens an operation, such as `"GET /orders"`, on the docs page and returns its block. */
export async function openOperation(page, label) {
  const [method, path] = label.split(" ");
  const block = page
    .locator(`.opblock:has(.opblock-summary-method:text-is("${method}")):has([data-path="${path}"])`)
    .first();
  const summary = block.locator(".opblock-summary-control");
  if ((await summary.getAttribute("aria-expanded")) !== "true")
    await summary.locator(".opblock-summary-method").click();
  // The operation's references are resolved after it opens.
  await block.locator(".policies").waitFor();
  return block;
}

/** Pastes the key, sends the operation from the docs page as a reader would, and reads what the page shows. */
export async function tryOperation(page, label, { key } = {}) {
  if (key !== undefined) await page.getByLabel("API key", { exact: true }).fill(key);
  const block = await openOperation(page, label);
  const clear = block.getByRole("button", { name: "Clear" });
  if (await clear.isVisible()) await clear.click();
  await block.getByRole("button", { name: "Execute" }).click();
  const answer = block.locator(".answer");
  const status = Number(await answer.locator("strong").textContent());
  const [text] = await block.locator(".live-responses-table .highlight-code code").allTextContents();
  return { status, requestId: await answer.locator("code").textContent(), body: text && JSON.parse(text) };
}
