import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { sessionOf } from "../../src/features/management/testing/managed-api.js";
import { launchBrowser } from "../../src/testing/browser.js";

/** A browser for all the tests of the enclosing suite. */
export function driveConsole(server) {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** The test fails if the page throws, breaks its content security policy or calls another host. */
  async function open(user, view, options) {
    const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => /Content Security|Trusted/.test(line.text()) && faults.push(line.text()));
    page.on("request", (request) => request.url().startsWith(server.url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    if (user) await signIn(page, user);
    await page.goto(`${server.url}/console/#/${view}`);
    return page;
  }
  const signIn = (page, user) =>
    page.context().addCookies([{ name: "session", value: sessionOf(user), url: server.url }]);
  return { open, signIn };
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const focused = (page, text) => page.locator(":focus", { hasText: text }).waitFor();

export const MARKUP = `<img src=x><b id="markup">${"long".repeat(30)}</b>`;
export const failWithMarkup = (response) =>
  response.writeHead(500, { "content-type": "text/html" }).end(MARKUP);

/** Overflow, breaches of accessibility, and an element `#markup`, which tests put into users' text. */
export async function flawsOf(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    await Promise.allSettled(
      document
        .getAnimations()
        .filter((each) => each.effect.getTiming().iterations === 1)
        .map((each) => each.finished),
    );
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    const boxes = [...document.querySelectorAll("html, .card, dialog, fieldset")];
    return [
      ...(document.querySelector("#markup") ? ["markup"] : []),
      ...(boxes.some((box) => box.scrollWidth > box.clientWidth) ? ["overflow"] : []),
      ...violations.map(({ id }) => id),
    ];
  });
}
