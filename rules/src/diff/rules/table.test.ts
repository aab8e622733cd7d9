import { packageFile } from "@specbound/contract";
import { expect, it } from "vitest";
import { POLICY_RULES } from "./operation-rules.js";
import { DIFF_RULES } from "./table.js";

const ids = [...DIFF_RULES.keys()];
const twinOf = (id) => id.replace(/^request-/, "response-").replace("parameter", "header");
const requestIds = ids.filter((id) => id.startsWith("request-"));

it("has a response twin for each request rule, and no response rule without one", () => {
  // These are about what a validator refuses besides, which means nothing to a client that only reads.
  const paired = requestIds.filter(
    (id) => !["request-variants-overlap", "request-object-closed"].includes(id),
  );
  expect(paired.map(twinOf)).toEqual(ids.filter((id) => id.startsWith("response-")));
});

it("gives every rule a kebab-case id, a sentence and, above info, an alternative", () => {
  for (const [id, { severity, description, alternative }] of DIFF_RULES) {
    expect(id).toMatch(/^[a-z]+(-[a-z]+)+$/);
    expect(description, id).toMatch(/^[A-Z`].*\.$/);
    expect(alternative !== undefined, id).toBe(severity !== "info");
  }
});

it("is what docs/diff-rules.md lists", async () => {
  const row = (cells) => `| ${cells.join(" | ")} |`;
  const table = (heads, rows) => [heads, heads.map(() => "---"), ...rows].map(row).join("\n");
  const plain = (list) =>
    table(
      ["Rule", "Default", "Meaning", "Instead"],
      list.map((id) => {
        const { severity, description, alternative = "" } = DIFF_RULES.get(id);
        return [`\`${id}\``, severity, description, alternative];
      }),
    );
  const twins = table(
    ["What clients send", "What clients receive", "Meaning", "Instead"],
    requestIds.map((id) => {
      const [request, response] = [DIFF_RULES.get(id), DIFF_RULES.get(twinOf(id))];
      const cell = (name, rule) => (rule ? `\`${name}\`<br>${rule.severity}` : "");
      return [
        cell(id, request),
        cell(twinOf(id), response),
        request.description,
        request.alternative ?? response?.alternative ?? "",
      ];
    }),
  );
  const page = [
    "<!-- Generated from the rule table: npx vitest run rules/src/diff/rules --update -->",
    "# Diff rules",
    "Every finding of `specbound diff` has one of these ids. [Breaking changes](breaking-changes.md) says how to\nwaive a finding or change a rule's severity.",
    "## Operations, servers and webhooks",
    plain(ids.filter((id) => !/^(request|response|sdk)-/.test(id) && !(id in POLICY_RULES))),
    "## Requests and responses",
    "These rules come in twins, by who sends the value. Clients receive a webhook's or callback's request and send\nits answer, so there the `response-` rules judge the request and the `request-` rules the answer.",
    twins,
    "## Policies",
    plain(Object.keys(POLICY_RULES)),
    "## The SDK",
    "These changes are safe on the wire, but stop code that uses the generated SDK from compiling.",
    plain(ids.filter((id) => id.startsWith("sdk-"))),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot(packageFile("docs/diff-rules.md"));
});
