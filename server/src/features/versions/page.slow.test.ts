import express from "express";
import { expect, it, onTestFinished } from "vitest";
import { hasBrowser, launchBrowser } from "../../testing/browser.js";
import { serve } from "../../testing/test-api.js";
import { tryOperation } from "../reference/testing/drive-docs.js";
import { threeVersions } from "./testing/notes.js";

it.runIf(hasBrowser)(
  "shows the newest version's page, links the others, and tries calls in each one's terms",
  async () => {
    const { url } = await serve({ ...threeVersions, mount: (api) => express().use("/shop", api.handler) });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${url}/shop/api/docs`);
    const versions = page.getByRole("navigation", { name: "Versions" });
    const tried = async (version) => {
      await versions.locator("[aria-current]", { hasText: version }).waitFor();
      return Object.keys((await tryOperation(page, "POST /notes")).body);
    };
    expect(await tried("3.0.0")).toEqual(["words"]);
    await versions.getByRole("link", { name: "2.0.0" }).click();
    expect(await tried("2.0.0")).toEqual(["content"]);
    await versions.getByRole("link", { name: "1.0.0 (deprecated)" }).click();
    expect(await tried("1.0.0")).toEqual(["text"]);
    await page
      .getByRole("navigation", { name: "Operations" })
      .getByRole("button", { name: "/stats" })
      .click();
    await page.locator(':focus [data-path="/stats"]').waitFor();
  },
);
