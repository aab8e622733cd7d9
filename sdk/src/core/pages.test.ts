import { expect, test } from "vitest";
import { byCount, byCursor, paged } from "./pages.js";
import { ok, refusal, stubMethod } from "./testing/stub-api.js";

const BY_CURSOR = { parameter: "after", items: "data", walk: byCursor("meta.next") };

const pagedBy = (method, { parameter, walk, items, hasMore }) =>
  paged(method, parameter, walk, items, hasMore);

async function pageThrough(pagination, pages: unknown[], query = {}) {
  const { method, requests } = stubMethod({}, [...pages.map((page) => ok(page)), refusal(400)]);
  const items = [];
  for await (const item of pagedBy(method, pagination)({ query })) items.push(item);
  return { items, queries: requests.map(({ url }) => new URL(url).search) };
}

test("cursors are followed past an empty page, with the other parameters kept", async () => {
  const pages = [
    { data: [1, 2], meta: { next: "a" } },
    { data: [], meta: { next: 0 } },
    { data: [3], meta: { next: null } },
  ];
  expect(await pageThrough(BY_CURSOR, pages, { status: "paid" })).toEqual({
    items: [1, 2, 3],
    queries: ["?status=paid", "?status=paid&after=a", "?status=paid&after=0"],
  });
});

test("page numbers count on from the first until a page is empty or says that it is the last", async () => {
  const pagination = { parameter: "page", walk: byCount("page", 1) };
  expect(await pageThrough(pagination, [[1], [2], []])).toEqual({
    items: [1, 2],
    queries: ["", "?page=2", "?page=3"],
  });
  const flagged = { ...pagination, items: "rows", hasMore: "more" };
  expect(
    await pageThrough(
      flagged,
      [
        { rows: [1], more: true },
        { rows: [2], more: false },
      ],
      { page: 5 },
    ),
  ).toEqual({
    items: [1, 2],
    queries: ["?page=5", "?page=6"],
  });
});

test("offsets move by what arrived, up to the total", async () => {
  const pagination = { parameter: "skip", items: "rows", walk: byCount("offset", 0, "total") };
  expect(
    await pageThrough(
      pagination,
      [
        { rows: [1, 2], total: 13 },
        { rows: [3], total: 13 },
      ],
      { skip: 10 },
    ),
  ).toEqual({
    items: [1, 2, 3],
    queries: ["?skip=10", "?skip=12"],
  });
});

test("awaiting gives one page, and leaving a loop fetches no more", async () => {
  const page = { data: [1], meta: { next: "a" } };
  const { method, requests } = stubMethod({}, [ok(page)]);
  const call = pagedBy(method, BY_CURSOR)();
  expect(await call).toEqual(page);
  for await (const _ of call) break;
  expect(requests).toHaveLength(1);
});

test("a failed page and a cursor that comes round again end the loop with an error", async () => {
  const page = { data: [1], meta: { next: "a" } };
  await expect(pageThrough(BY_CURSOR, [page])).rejects.toMatchObject({ status: 400 });
  await expect(pageThrough(BY_CURSOR, [page, page])).rejects.toThrow("same cursor twice");
});
