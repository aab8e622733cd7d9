import dns from "node:dns";
import { setImmediate as nextTurn } from "node:timers/promises";
import { beforeEach, expect, it, vi } from "vitest";
import { createLookUp } from "./look-up.js";

/** No test asks a real name server, and time passes only when a test says so. */
const records = new Map();
beforeEach(() => {
  records.clear();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  for (const method of ["resolve4", "resolve6"])
    vi.spyOn(dns.promises, method).mockImplementation(
      async (host) => records.get(`${method} ${host}`) ?? Promise.reject({ code: "ENODATA" }),
    );
  return () => vi.useRealTimers().restoreAllMocks();
});

it("finds a name while others that never hung before hold every thread", async () => {
  const queue = [];
  vi.spyOn(dns, "lookup").mockImplementation((_host, _options, done) => queue.push(done));
  records.set("resolve4 well.test", ["127.0.0.1"]).set("resolve6 well.test", ["::1"]);
  const lookUp = createLookUp();
  const [, , well, local] = ["a.test", "b.test", "well.test", "hosts-file.test"].map(lookUp);
  await vi.advanceTimersByTimeAsync(250);
  expect(await Promise.race([well, nextTurn("still waiting")])).toEqual([
    { address: "127.0.0.1", family: 4 },
    { address: "::1", family: 6 },
  ]);
  await lookUp("well.test");
  expect(queue).toHaveLength(4);
  queue[3](null, [{ address: "127.0.0.2", family: 4 }]);
  expect(await local).toEqual([{ address: "127.0.0.2", family: 4 }]);
});

it("gives the names that went unanswered one look-up between them, until they answer", async () => {
  const asked = new Map();
  vi.spyOn(dns, "lookup").mockImplementation((host, _options, done) => asked.set(host, done));
  const lookUp = createLookUp();
  const ask = (...hosts) => Promise.allSettled(hosts.map(lookUp));
  /** Ends the look-ups under way, and gives their names. */
  async function answer(error) {
    await nextTurn();
    const hosts = [...asked.keys()];
    for (const done of asked.values()) done(error, error ? undefined : [{ address: "127.0.0.1", family: 4 }]);
    asked.clear();
    return hosts;
  }

  await Promise.all([ask("a.test", "b.test"), answer({ code: "EAI_AGAIN" })]);
  const again = ask("a.test", "b.test", "well.test");
  expect([await answer(), await answer()]).toEqual([["well.test", "a.test"], ["b.test"]]);
  await again;
  void ask("a.test", "b.test");
  expect(await answer()).toEqual(["a.test", "b.test"]);
});
