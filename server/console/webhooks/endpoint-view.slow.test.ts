import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import {
  serveWebhooks,
  startReceiver,
  status,
} from "../../src/features/management/testing/managed-webhooks.js";
import { hasBrowser } from "../../src/testing/browser.js";
import { button, driveConsole, failWithMarkup, flawsOf, focused, MARKUP } from "../testing/drive-console.js";

describe.runIf(hasBrowser)("an endpoint's page", () => {
  const { server, newTenant } = serveWebhooks({ deliver: true });
  const { open } = driveConsole(server);

  async function openEndpoint(role, answer, options) {
    const { user, tenant } = newTenant();
    const receiver = await startReceiver(answer);
    const { id } = await server.api.webhooks.endpoints.create({
      tenant,
      url: `${receiver.url}/${"deep".repeat(20)}`,
    });
    await server.api.webhooks.emit({ tenant }, { type: "order.created", data: { id: 1, note: MARKUP } });
    const page = await open(user(role), `webhooks?endpoint=${id}`, options);
    return { page, dialog: page.getByRole("dialog"), receiver, id };
  }

  it("resumes a disabled endpoint, resends, tests, edits, rotates, pauses and deletes it", async () => {
    const { page, dialog, receiver, id } = await openEndpoint("admin", status(410));
    const read = () => server.api.webhooks.endpoints.get(id);
    await expect.poll(async () => (await read()).status, { timeout: 10_000 }).toBe("disabled");
    await button(page, "Refresh").click();
    await page.getByText("answered 410 Gone").waitFor();
    receiver.answer = status(200);
    await button(page, "Resume").press("Enter");
    await focused(page, "Pause");
    await button(page, "Resend since…").click();
    await button(dialog, "Resend events").click();
    await page.getByText("Queued 1 event").waitFor();
    await button(page, "Delivered order.created").waitFor();

    await button(page, "Edit").click();
    await dialog.getByLabel("URL").fill(`${receiver.url}/moved`);
    await button(dialog, "Save endpoint").click();
    await button(page, "Rotate secret").click();
    await button(dialog, "Rotate secret").click();
    const secret = await dialog.getByText(/^whsec_/).textContent();
    await button(dialog, "Done").click();
    await button(page, "Send test event").click();
    await dialog.getByText("Delivered").waitFor();
    const { body, headers, path } = receiver.requests.at(-1);
    expect([new Webhook(secret).verify(body, headers).type, path]).toEqual(["webhook.test", "/hook/moved"]);
    await button(dialog, "Done").click();

    await button(page, "Pause").click();
    await page.getByText("Events wait until").waitFor();
    await button(page, "Delete").click();
    await button(dialog, "Delete endpoint").click();
    await page.getByText("No endpoints").waitFor();
    expect(await read()).toBeUndefined();
    await page.getByRole("link", { name: "Audit trail" }).click();
    await page.getByText("Endpoint deleted").waitFor();
    expect(await page.getByRole("table").textContent()).not.toMatch(/webhook\.|All traffic/);
  });

  it.each([
    ["a desktop", { viewport: { width: 1280, height: 800 } }],
    ["a phone in dark mode", { viewport: { width: 320, height: 740 }, colorScheme: "dark" }],
  ])("shows events and answers as text, accessibly and within the width of %s", async (_name, options) => {
    const { page, dialog } = await openEndpoint("admin", failWithMarkup, options);
    await button(page, "Failed order.created").waitFor();
    expect(await flawsOf(page)).toEqual([]);
    await button(page, "Failed order.created").click();
    await dialog.getByText("What is sent").click();
    expect(await flawsOf(page)).toEqual([]);
    await button(dialog, "Done").click();
    for (const name of ["Resend since…", "Rotate secret"]) {
      await button(page, name).click();
      expect(await flawsOf(page), name).toEqual([]);
      await button(dialog, "Cancel").click();
    }
    await page.getByRole("link", { name: "All endpoints" }).click();
    await page.getByRole("table", { name: "Endpoints" }).waitFor();
    expect(await flawsOf(page)).toEqual([]);
    await button(page, "Add endpoint").click();
    await dialog.getByLabel("Only some").check();
    expect(await flawsOf(page)).toEqual([]);
  });

  it("offers a viewer no changes", async () => {
    const { page, dialog } = await openEndpoint("viewer", failWithMarkup);
    await button(page, "Failed order.created").click();
    await dialog.getByRole("listitem").waitFor();
    const offered = await page.locator("main button").allTextContents();
    expect(offered.filter(Boolean)).toEqual(["Failed order.created", "Done"]);
  });
});
