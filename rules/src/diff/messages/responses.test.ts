import { expect, it } from "vitest";
import { api, json, verdicts } from "../testing/specs.js";

const answering = (responses) => api({ responses });
const listing = (statuses) => answering(Object.fromEntries(statuses.map((status) => [status, {}])));
const TEXT = json({ type: "string" });
const COUNT = json({ type: "integer" });

it.each([
  [[200], [201], ["!response-success-status-changed"]],
  [[200, "default"], [201, "default"], ["!response-success-status-changed"]],
  [[200, 404], [404], ["!response-success-status-changed"]],
  [[200], [200, 202], ["!response-success-status-added"]],
  [[200], [200, 302], ["!response-success-status-added"]],
  [[200], ["2XX"], ["!response-success-status-added"]],
  [["2XX"], [204], ["response-success-status-removed"]],
  [[200, 201], [200], ["response-success-status-removed"]],
  [["default"], [200, "default"], []],
  [[200], [200, 304], ["response-error-status-added"]],
  [[200], [200, "5XX"], ["response-error-status-added"]],
  [[200], [200, "default"], ["response-error-status-added"]],
  [[200, 404], [200], ["response-error-status-removed"]],
  [[200, "4xx"], [200, "4XX"], []],
  [[], [200], []],
])("statuses %j to %j", (before, after, expected) => {
  expect(verdicts(listing(before), listing(after))).toEqual(expected);
});

it("holds a new status against the range or default that described it before", () => {
  const base = answering({ 200: {}, "4XX": TEXT });
  expect(verdicts(base, answering({ 200: {}, "4XX": TEXT, 404: COUNT }))).toContain("!response-type-changed");
  expect(verdicts(base, answering({ 200: {}, "4XX": TEXT, 404: {} }))).toEqual([
    "response-error-status-added",
  ]);
  expect(verdicts(answering({ "2XX": TEXT }), answering({ 200: COUNT }))).toContain("!response-type-changed");
});

it("takes a new success that does not fit the error default for a new status", () => {
  const base = answering({ 200: COUNT, default: TEXT });
  expect(verdicts(base, answering({ 200: COUNT, 202: COUNT, default: TEXT }))).toEqual([
    "!response-success-status-added",
  ]);
  expect(verdicts(base, answering({ 200: COUNT, 202: TEXT, default: TEXT }))).toEqual([]);
});

it("compares the bodies of errors too", () => {
  expect(verdicts(answering({ 404: TEXT }), answering({ 404: COUNT }))).toEqual(["!response-type-changed"]);
});
