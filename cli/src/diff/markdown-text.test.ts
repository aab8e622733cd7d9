import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { prose } from "./markdown-text.js";

it("makes no markup but code out of any sentence", () => {
  const pieces = [
    "`",
    "``",
    " ",
    "\n",
    "\\",
    "<b>",
    "@team",
    "#1",
    "[a](b)",
    "![",
    "*",
    "_",
    "~~",
    "&lt;",
    "http://a.test",
    "a",
  ];
  const markdown = new MarkdownIt({ html: true, linkify: true });
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" }), (chosen) => {
      const html = markdown.renderInline(prose(chosen.join("")));
      expect(html.replace(/<code>.*?<\/code>/g, "")).not.toMatch(/[<@#]/);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
