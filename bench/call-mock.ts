import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createInterface } from "node:readline";
import { type Contract, isJson, type Operation, type ParameterLocation } from "@specbound/contract";
import { createSampler, type Sampler } from "@specbound/rules/diff";
import { CLI } from "./measure.js";

/**
 * Starts `specbound mock`, sends each operation one request, and counts those that get one of the spec's responses.
 * The rest must be refused as invalid: no form or upload is sent.
 */
export async function callMock(spec: string, contract: Contract): Promise<number> {
  const mock = spawn(process.execPath, [CLI, "mock", spec, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(mock, "exit");
  const log = createInterface(mock.stdout)[Symbol.asyncIterator]();
  const sampler = createSampler(contract);
  try {
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec((await log.next()).value) ?? [];
    assert(origin, "mock: it did not start");
    let answered = 0;
    for (const operation of contract.operations) {
      const body = await send(origin, operation, sampler);
      const [, refusal] = / \d{3} (\w+)$/.exec((await log.next()).value) ?? [];
      if (refusal === undefined) answered++;
      else assert(refusal === "VALIDATION_FAILED", `mock: ${operation.label}: ${refusal} ${body}`);
    }
    return answered;
  } finally {
    mock.kill();
    await exited;
  }
}

/** Sends a sample of each required parameter and of a required JSON body, and gives the answer's text. */
async function send(origin: string, operation: Operation, sampler: Sampler): Promise<string> {
  const { method, basePath, path, parameters, requestBody } = operation;
  const samples = (location: ParameterLocation): [string, string][] =>
    parameters
      .filter((each) => each.in === location && each.required)
      .map(({ name, schema }) => [name, String(sampler.sample(schema, "request"))]);
  const values = new Map(samples("path"));
  const url = new URL(
    origin +
      basePath +
      path.replace(/\{([^}]*)\}/g, (_, name) => encodeURIComponent(values.get(name) || "1")),
  );
  for (const [name, value] of samples("query")) url.searchParams.set(name, value);
  const json = requestBody?.required ? requestBody.content.find((each) => isJson(each.mediaType)) : undefined;
  const body = json ? JSON.stringify(sampler.sample(json.schema, "request") ?? null) : "";
  const headers = {
    ...Object.fromEntries(samples("header")),
    ...(json && { "content-type": json.mediaType }),
    "content-length": Buffer.byteLength(body),
  };
  const [response] = await once(request(url, { method, headers }).end(body), "response");
  return Buffer.concat(await response.toArray()).toString();
}
