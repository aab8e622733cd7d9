import { execFileSync } from "node:child_process";
import dns from "node:dns";
import { once } from "node:events";
import { createServer } from "node:https";
import { isIP } from "node:net";
import tls from "node:tls";
import ipaddr from "ipaddr.js";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { createGuard } from "./guard.js";
import { post } from "./post.js";
import { startReceiver } from "./testing/receiver.js";

/** No test asks a real name server, and each that connects is given only the address of its own receiver. */
const names = new Map();
beforeEach(() => {
  names.clear();
  const real = dns.lookup;
  const lookup = vi.spyOn(dns, "lookup").mockImplementation((host, ...rest) => {
    if (isIP(host)) return real(host, ...rest);
    const found = names.get(host)?.map((address) => ({ address, family: isIP(address) }));
    process.nextTick(
      rest[1],
      found ? null : Object.assign(new Error("not found"), { code: "ENOTFOUND" }),
      found,
    );
  });
  return () => lookup.mockRestore();
});

function send(url, allowed = [], timeoutMs = 10_000) {
  const guard = createGuard(allowed);
  onTestFinished(guard.close);
  return post(guard, new URL(url), {}, "{}", timeoutMs);
}

describe("saving a URL", () => {
  it.each([
    ["http://hooks.test/", "must be an https URL"],
    ["ftp://hooks.test/", "must be an https URL"],
    ["hooks.test", "must be an https URL"],
    [5, "must be an https URL"],
    ["https://me:secret@hooks.test/", "no user name or password"],
    [`https://hooks.test/${"a".repeat(2000)}`, "longer than 2000"],
    ...["127.0.0.1", "127.1", "2130706433", "[::1]", "[::ffff:127.0.0.1]", "[::127.0.0.1]", "inner.test"].map(
      (host) => [`https://${host}/`, "must lead to a public address"],
    ),
  ])("refuses case %#", async (url, message) => {
    names.set("inner.test", ["127.0.0.1"]);
    await expect(createGuard().check(url)).rejects.toThrow(message);
  });

  it.each([
    ["http://127.0.0.1/", []],
    ["https://127.0.0.1/", []],
    ["http://127.0.0.1/", ["::1"]],
  ])("names allowAddresses for %s with %j, except in production", async (url, allowed) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(createGuard(allowed).check(url)).rejects.toThrow("webhooks.allowAddresses");
    vi.stubEnv("NODE_ENV", "production");
    await expect(createGuard(allowed).check(url)).rejects.toThrow(/(https URL|public address)\.$/);
  });

  it("takes a name that has no address yet, and plain http only to a listed address", async () => {
    names.set("inner.test", ["::1", "127.0.0.1"]);
    const guard = createGuard(["127.0.0.0/31"]);
    for (const url of ["https://new.test/a?b", "http://inner.test/", "http://127.0.0.1:81/"])
      expect(await guard.check(url)).toBe(url);
    for (const url of ["http://new.test/", "http://127.0.0.2/"])
      await expect(guard.check(url)).rejects.toThrow("must be an https URL");
  });
});

describe("connecting", () => {
  it("refuses a name that has turned private since it was saved, and a private address, without a connection", async () => {
    const { port, server } = await startReceiver();
    const connected = vi.fn();
    server.on("connection", connected);
    await createGuard().check(`https://moved.test:${port}/`);
    names.set("moved.test", ["127.0.0.1"]);
    for (const origin of [
      "https://moved.test",
      "https://127.0.0.1",
      "http://moved.test",
      "http://127.0.0.1",
    ]) {
      for (const allowed of [[], ["::1"]])
        expect((await send(`${origin}:${port}/`, allowed)).error).toContain("The address is not allowed");
    }
    expect(connected).not.toHaveBeenCalled();
  });

  it("reaches a listed address by its name, with one look-up for attempts that start together", async () => {
    const { port, requests } = await startReceiver();
    names.set("inner.test", ["127.0.0.1"]);
    const guard = createGuard(["::1", "127.0.0.1"]);
    onTestFinished(guard.close);
    vi.mocked(dns.lookup).mockClear();
    await Promise.all(
      [1, 2, 3].map(() => post(guard, new URL(`http://inner.test:${port}/`), {}, "{}", 10_000)),
    );
    expect(requests.map(({ headers }) => headers.host)).toEqual(Array(3).fill(`inner.test:${port}`));
    expect(dns.lookup).toHaveBeenCalledOnce();
  });

  it("reports a name that is not found, and a server that does not speak TLS", async () => {
    const { port, requests } = await startReceiver();
    expect((await send("https://missing.test/")).error).toBe("The host name was not found (ENOTFOUND).");
    expect((await send(`https://127.0.0.1:${port}/`, ["127.0.0.1"])).error).toContain(
      "The connection failed",
    );
    expect(requests).toEqual([]);
  });
});

it("posts over https to a public address, if the certificate is trusted and bears the name", async () => {
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=hooks.test";
  const pem = execFileSync("openssl", request.split(" "), { stdio: "pipe" });
  const server = createServer({ key: pem, cert: pem }, (_request, response) => response.end("hello"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { port } = server.address();
  for (const name of ["hooks.test", "other.test"]) names.set(name, ["127.0.0.1"]);
  // The receiver stands in for a public one.
  const range = vi.spyOn(ipaddr.IPv4.prototype, "range").mockReturnValue("unicast");
  onTestFinished(() => range.mockRestore());
  expect((await send(`https://hooks.test:${port}/`)).error).toContain("SELF_SIGNED_CERT");

  const { connect } = tls;
  const trust = vi.spyOn(tls, "connect").mockImplementation((options) => connect({ ...options, ca: pem }));
  onTestFinished(() => trust.mockRestore());
  expect(await send(`https://hooks.test:${port}/`)).toMatchObject({ status: 200, response: "hello" });
  expect((await send(`https://other.test:${port}/`)).error).toContain("ERR_TLS_CERT_ALTNAME_INVALID");
  expect((await send(`http://hooks.test:${port}/`)).error).toContain("not allowed");
});

describe("reading the answer", () => {
  const answerTo = async (answer, timeoutMs) =>
    send((await startReceiver(answer)).url, ["127.0.0.1"], timeoutMs);

  it("hangs up on a body without end, and keeps its start", async () => {
    const flood = (response) => response.write("x".repeat(20_000), (error) => error || flood(response));
    expect(await answerTo(flood, 600_000)).toMatchObject({ status: 200, response: "x".repeat(1024) });
  });

  it("gives up in time on an answer that never comes, or never ends", async () => {
    expect(await answerTo(() => {}, 50)).toMatchObject({
      status: null,
      error: "There was no answer within 50 ms.",
    });
    expect(await answerTo((response) => response.write("a"), 1000)).toMatchObject({
      status: 200,
      response: "a",
    });
  });

  it("ends when the receiver hangs up or switches protocols", async () => {
    const upgrade = (response) => response.writeHead(101, { connection: "upgrade", upgrade: "other" }).end();
    for (const answer of [(response) => response.destroy(), upgrade])
      expect(await answerTo(answer, 600_000)).toMatchObject({ status: null, error: expect.any(String) });
  });
});
