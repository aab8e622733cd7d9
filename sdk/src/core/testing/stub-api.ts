import { connect } from "../call.js";
import type { Operation } from "../operation.js";
import type { ClientOptions } from "../options.js";

type Answer = Response | Error | ((request: Request) => Response | Promise<Response>);

export const refusal = (status: number, code = "REFUSED", headers: Record<string, string> = {}) =>
  Response.json({ code, status, message: "No.", requestId: "req_body" }, { status, headers });

export const ok = (body: unknown = "ok") => Response.json(body);

export const hang = () => new Promise<Response>(() => {});

/** One method of a client whose `fetch` gives these answers in turn, and the last one from then on. */
export function stubMethod(operation: Partial<Operation>, answers: Answer[], options: ClientOptions = {}) {
  const requests: Request[] = [];
  const fetch = async (request: Request) => {
    const answer = answers[Math.min(requests.length, answers.length - 1)];
    requests.push(request);
    if (answer instanceof Error) throw answer;
    return typeof answer === "function" ? answer(request) : answer.clone();
  };
  const method = connect(
    { origin: "https://shop.test", basePath: "/v1" },
    { fetch, ...options },
  )({
    method: "GET",
    path: "/orders",
    ...operation,
  });
  return { method, requests };
}
