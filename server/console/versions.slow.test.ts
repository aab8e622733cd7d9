import { describe, expect, it } from "vitest";
import {
  created,
  serveWebhooks,
  startReceiver,
} from "../src/features/management/testing/managed-webhooks.js";
import { serveVersions } from "../src/features/management/testing/version-history.js";
import { hasBrowser } from "../src/testing/browser.js";
import { button, driveConsole, flawsOf } from "./testing/drive-console.js";

describe.runIf(hasBrowser)("the console of an API with several versions", () => {
  const { server, tenantWithHistory } = serveVersions();
  const { open } = driveConsole(server);

  it.each([1280, 320])(
    "shows who is left, filters the log and moves an endpoint on, %i pixels wide",
    async (width) => {
      const { user, tenant } = await tenantWithHistory();
      const page = await open(user("admin"), "usage", { viewport: { width, height: 800 } });
      const left = page.getByRole("table", { name: "Older versions" }).locator("tbody tr");
      await left.first().waitFor();
      expect(await left.allTextContents()).toEqual([
        expect.stringMatching(/^1\.1\.0old.*2099.*4$/),
        expect.stringMatching(/^2\.0\.0new.*No date yet.*1$/),
      ]);
      expect(await flawsOf(page)).toEqual([]);

      await page.getByRole("link", { name: "Requests" }).click();
      const versions = () => page.locator('.log td[data-title="Version"]').allTextContents();
      await expect.poll(versions, { timeout: 10_000 }).toHaveLength(7);
      await page.getByLabel("Version").selectOption("1.1.0");
      await expect.poll(versions, { timeout: 10_000 }).toEqual(["1.1.0", "1.0.0", "", ""]);
      expect(await flawsOf(page)).toEqual([]);

      const { webhooks } = server.api;
      const receiver = await startReceiver();
      await webhooks.endpoints.create({ tenant, url: receiver.url, version: "1.1.0" });
      await webhooks.emit({ tenant }, { ...created(), type: "order.paid" });
      await webhooks.deliverDue();
      await page.getByRole("link", { name: "Webhooks" }).click();
      await page.getByText("Version 1.1.0").waitFor();
      await page.getByRole("link", { name: receiver.url }).click();
      await button(page, "Edit").click();
      const dialog = page.getByRole("dialog");
      await dialog.getByLabel("Version").selectOption("3.0.0");
      expect(await flawsOf(page)).toEqual([]);
      await button(dialog, "Save endpoint").click();
      await page.getByText("Version 3.0.0").waitFor();
      await button(page, "Skipped order.paid").click();
      await button(dialog, "Resend").click();
      await dialog.getByText("Waiting").waitFor();
      expect(await webhooks.deliverDue()).toEqual({ succeeded: 1, failed: 0 });
    },
  );
});

describe.runIf(hasBrowser)("the console of an API with one version", () => {
  const { server, newTenant } = serveWebhooks();
  const { open } = driveConsole(server);

  it("names none, and offers an admin only the events of their scopes", async () => {
    const page = await open(newTenant().user("admin", ["orders:read"]), "usage");
    const namesNone = async () => expect(await page.locator("main").textContent()).not.toMatch(/version/i);
    await page.getByText("No requests in this period").waitFor().then(namesNone);
    await page.getByRole("link", { name: "Webhooks" }).click();
    await button(page, "Add endpoint").click();
    const dialog = page.getByRole("dialog");
    await dialog.getByLabel("URL").fill((await startReceiver()).url);
    await dialog.getByLabel("order.created").check().then(namesNone);
    expect(await dialog.getByLabel("order.paid").isDisabled()).toBe(true);
    await button(dialog, "Add endpoint").click();
    await dialog.getByText(/^whsec_/).waitFor();
  });

  it("tells an admin who may choose no event why no endpoint can be added", async () => {
    const page = await open(newTenant().user("admin", []), "webhooks");
    await button(page, "Add endpoint").click();
    const dialog = page.getByRole("dialog");
    await dialog.getByText("there is none that you may choose").waitFor();
    expect(await button(dialog, "Add endpoint").isDisabled()).toBe(true);
  });
});
