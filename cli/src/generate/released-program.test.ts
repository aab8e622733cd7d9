import { join } from "node:path";
import { expect, test } from "vitest";
import { generatedProject } from "./testing/generated.js";
import { RELEASED_PROGRAM, releasedSpec } from "./testing/released-program.js";
import { typeErrors } from "./testing/type-check.js";

const NEWER = `
import type { Handlers } from "./generated/server.js";
import { ApiError, createClient } from "./sdk/src/index.js";
const api = createClient();

export const book: Handlers["book"] = ({ headers, afterCommit }) => {
  afterCommit(() => headers["If-Match"].trim());
  // @ts-expect-error the count is a number
  headers["x-count"].trim();
  return { status: 200, body: { seat: "1" }, headers: { ETag: "1" } };
};
// @ts-expect-error a version is text, in either spelling
api.book({ headers: { "If-Match": "1", "if-match": 1 } });
for await (const event of api.watch()) {
  event.seat satisfies string;
  // @ts-expect-error an event has no place
  event.place;
}
// @ts-expect-error the expected type does not change what a call gives
export const wrong: AsyncIterable<number> = api.watch();
const download = await api.ping();
if (download instanceof Blob) download.size;

const [BookError, WatchError] = [ApiError<typeof api.book>, ApiError<typeof api.watch>];
try {
  await api.book({ headers: { "If-Match": "1" } });
} catch (error) {
  if (error instanceof WatchError && error.status === 404) error.body.reason satisfies string;
  if (!(error instanceof BookError)) throw error;
  if (error.status === 422) error.body.detail satisfies string;
  // @ts-expect-error the 422 has no reason
  if (error.status === 422) error.body.reason;
  // @ts-expect-error a 500 is not declared, so its body is unknown
  if (error.status === 500) error.body.detail;
}
`;

test("a program for version 0.1.0 compiles, beside one that relies on all that the types now say", async () => {
  const root = await generatedProject(releasedSpec, { "released.ts": RELEASED_PROGRAM, "newer.ts": NEWER });
  expect(typeErrors([join(root, "released.ts"), join(root, "newer.ts")])).toEqual([]);
});
