import { describe, expect, it } from "vitest";
import { serveManaged } from "../src/features/management/testing/managed-api.js";
import { hasBrowser } from "../src/testing/browser.js";
import { ANY_STORE } from "../src/testing/test-api.js";
import { button, driveConsole, flawsOf, focused } from "./testing/drive-console.js";

describe.runIf(hasBrowser)("the console", () => {
  const { server, newTenant, flush } = serveManaged(ANY_STORE);
  const { open, signIn } = driveConsole(server);

  it("creates, copies, rotates and revokes a key with the keyboard alone", async () => {
    const { user, tenant } = newTenant();
    const page = await open(user("admin", ["orders:read"]), "keys");
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByText("No active keys").waitFor();
    await press("Tab", "Enter", "Tab", "Enter");
    expect(await page.getByLabel("orders:write").isDisabled()).toBe(true);
    await page.keyboard.type("ci");
    await press("Tab", "ArrowRight", "Tab", "ArrowDown", "Tab", "Space", "Enter");
    await focused(page, "Copy");
    await press("Enter");
    await focused(page, "Copied");
    const secret = await page.evaluate(() => navigator.clipboard.readText());
    expect((await server.call("/orders", { key: secret })).body).toMatchObject({
      environment: "test",
      scopes: ["orders:read"],
    });
    const [{ expiresAt, createdAt }] = await server.api.keys.list({ tenant });
    expect((expiresAt - createdAt) / 86_400_000).toBeCloseTo(7, 1);

    await press("Escape");
    await focused(page, "Create key");
    expect(await page.content()).not.toContain(secret);

    await button(page, "Rotate ci").press("Enter");
    await press("Home", "Tab", "Tab", "Enter");
    await page.getByText("Save your key").waitFor();
    expect((await server.call("/orders", { key: secret })).body.code).toBe("API_KEY_EXPIRED");
    await page.getByText(secret.slice(-4)).waitFor({ state: "detached" });
    await button(page, "Done").press("Enter");

    await button(page, "Revoke ci").press("Enter");
    await focused(page, "Cancel");
    await press("Tab", "Enter");
    await page.getByText("No active keys").waitFor();
    await focused(page, "API keys");
  });

  it.each([
    ["a desktop", { viewport: { width: 1280, height: 800 } }],
    ["a phone in dark mode", { viewport: { width: 360, height: 740 }, colorScheme: "dark" }],
  ])(
    "shows a key's name as text in every view, accessibly and within the width of %s",
    async (_name, options) => {
      const { user, createKey, tenant } = newTenant();
      const name = `<img src=x><b id="markup">${"long".repeat(30)}</b>`;
      const key = await createKey({ name });
      await server.api.limits.set({ tenant, keyId: key.id, bucket: "export", limit: 1 });
      for (const path of ["/legacy", "/export", "/export", "/orders/1"])
        await server.call(path, { key: key.secret });
      await flush();

      const page = await open(user("operator"), "keys", options);
      for (const view of ["Keys", "Requests", "Usage", "Limits", "Audit trail"]) {
        await page.getByRole("link", { name: view, exact: true }).click();
        await page.locator("[aria-current]", { hasText: view }).waitFor();
        await page.locator("td bdi", { hasText: name }).first().waitFor();
        expect(await flawsOf(page), view).toEqual([]);
      }
    },
  );

  it("keeps the chart's dates apart at every width, and names the latest", async () => {
    const { user, createKey } = newTenant();
    await server.call("/orders", { key: (await createKey()).secret });
    await flush();
    const page = await open(user("viewer"), "usage");
    const periods = { "24 hours": 24, "7 days": 7, "30 days": 30, "90 days": 90 };
    for (const [period, steps] of Object.entries(periods)) {
      await page.getByLabel(period, { exact: true }).check();
      await page.locator(`[aria-valuemax="${steps - 1}"]`).waitFor();
      for (const width of [320, 360, 480, 640, 800, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        const boxes = await page
          .locator(".chart-label:visible")
          .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));
        const gaps = boxes.slice(1).map(({ left }, place) => left - boxes[place].right);
        expect(boxes.length).toBeGreaterThan(2);
        expect(Math.min(...gaps), `${period} at ${width}`).toBeGreaterThan(4);
        expect(await page.locator(".chart-step:last-child .chart-label").isVisible()).toBe(true);
      }
    }
  });

  it("has no page for webhooks where the API sends none", async () => {
    const page = await open(newTenant().user("admin"), "webhooks");
    await page.getByRole("heading", { name: "API keys" }).waitFor();
    expect(await page.getByText("Webhooks").count()).toBe(0);
  });

  it("lets a viewer filter, page and read charts, and offers no changes", async () => {
    const { user, createKey } = newTenant();
    const { secret } = await createKey();
    await server.call("/orders/1", { key: secret });
    await Promise.all(Array.from({ length: 50 }, () => server.call("/orders", { key: secret })));
    await flush();
    const page = await open(user("viewer"), "keys");
    await page.getByRole("table").waitFor();
    expect(await page.getByRole("main").getByRole("button").count()).toBe(0);

    await page.getByRole("link", { name: "Requests" }).click();
    await button(page, "Show more").click();
    await page.getByText("NOT_FOUND").waitFor();
    expect(await page.locator("tbody tr").count()).toBe(51);
    await page.getByLabel("Outcome").selectOption("failed");
    await page.locator("tbody tr:only-child", { hasText: "404" }).waitFor();

    await page.getByRole("link", { name: "Usage" }).click();
    const chart = page.getByRole("slider");
    expect(await page.getByRole("button", { pressed: true }).textContent()).toContain("Requests51");
    await chart.press("Home");
    expect(await chart.getAttribute("aria-valuetext")).toContain("Succeeded 0, Errors 0");
  });

  it("says why it failed and recovers, when signed out, cut off or refused", async () => {
    const { user, tenant } = newTenant();
    const page = await open(undefined, "limits");
    await page.getByText("You are not signed in").waitFor();
    await signIn(page, user("operator"));
    const asked = new Promise((resolve) => page.route("**/api/limits?*", resolve, { times: 1 }));
    await button(page, "Try again").click();
    const route = await asked;
    await page.getByRole("status", { name: "Loading" }).waitFor();
    await route.abort();
    await page.getByText("The server cannot be reached").waitFor();
    await button(page, "Try again").click();

    await button(page, "Change export").click();
    await page.getByRole("spinbutton").fill("25");
    await signIn(page, user("admin"));
    await button(page, "Save limit").click();
    await page.getByRole("alert").getByText("limits:write").waitFor();
    await signIn(page, user("operator"));
    await button(page, "Save limit").click();
    await page.getByText("25 per hour").waitFor();
    await button(page, "Reset export").click();
    await button(page, "Reset limit").click();
    await page.getByText("1 per hour").waitFor();
    expect(await server.api.limits.list(tenant)).toEqual([]);
  });
});
