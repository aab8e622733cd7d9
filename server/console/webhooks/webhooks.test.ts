import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import {
  created,
  serveWebhooks,
  startReceiver,
  status,
} from "../../src/features/management/testing/managed-webhooks.js";
import { hasBrowser } from "../../src/testing/browser.js";
import { button, driveConsole, failWithMarkup, focused, MARKUP } from "../testing/drive-console.js";

describe.runIf(hasBrowser)("the console's webhooks", () => {
  const { server, newTenant } = serveWebhooks({ deliver: true });
  const { open } = driveConsole(server);

  it("adds an endpoint, sees a delivery fail, and resends it", async () => {
    const { user, tenant } = newTenant();
    const receiver = await startReceiver(failWithMarkup);
    const page = await open(user("admin"), "webhooks");
    const dialog = page.getByRole("dialog");
    await page.getByText("No endpoints").waitFor();
    await button(page, "Add endpoint").click();
    await dialog.getByLabel("URL").fill(receiver.url.replace("http", "ftp"));
    await dialog.getByLabel("Only some").check();
    await dialog.getByLabel("order.created").check();
    await button(dialog, "Add endpoint").click();
    await dialog.getByRole("alert").getByText("https").waitFor();
    await dialog.getByLabel("URL").fill(receiver.url);
    await button(dialog, "Add endpoint").click();
    const secret = await dialog.getByText(/^whsec_/).textContent();
    await button(dialog, "Done").click();
    await focused(page, "Add endpoint");
    expect(await page.content()).not.toContain(secret);

    const { id } = await server.api.webhooks.emit({ tenant }, created());
    await page.getByRole("link", { name: receiver.url }).click();
    await button(page, "Failed order.created").click();
    await dialog.getByRole("listitem").getByText(MARKUP).waitFor();
    receiver.answer = status(204);
    await button(dialog, "Resend").click();
    await dialog.getByText("Delivered").waitFor();
    expect(await dialog.locator("li .badge").allTextContents()).toEqual(["204", "500"]);
    await page.keyboard.press("Escape");
    await focused(page, "Delivered order.created");
    for (const { body, headers } of receiver.requests)
      expect(new Webhook(secret).verify(body, headers)).toEqual(created());
    expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
  });
});
