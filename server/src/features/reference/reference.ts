import { published } from "@specbound/contract";
import { LRUCache } from "lru-cache";
import type { Endpoint } from "../../core/dispatcher.js";
import { mountOf } from "../../core/message.js";
import type { Service } from "../../core/service.js";
import { type Guide, guideOf, versionsOf } from "./guide.js";
import { type Resource, resource } from "./resource.js";
import { servedDocument } from "./served-document.js";

export interface DocsOptions {
  /** The package that the SDK samples import. Default: the name that `specbound generate --sdk` gives a new one. */
  readonly sdkPackage?: string;
}

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  // Swagger UI has its icons inline, and shows an image response from a blob.
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const JSON_TYPE = "application/json";
const SCRIPT = "text/javascript";

let files: Promise<ReadonlyMap<string, Buffer>> | undefined;

const file = (name: string) => async (): Promise<Buffer> => {
  files ??= import("./page.inlined.js").then(({ readFiles }) => readFiles());
  const bytes = (await files).get(name);
  if (!bytes) throw new Error(`The docs page has no file ${name}.`);
  return bytes;
};

/** `<base>/openapi.json`, `<base>/docs` and what that page loads. Each is made when it is first asked for. */
export function referenceEndpoints(service: Service, options: DocsOptions, sendsEvents: boolean): Endpoint[] {
  const { basePath } = service;
  const contract = published(service.described?.() ?? service.contract);
  // A mount point with a parameter gives each value a document of its own.
  const documents = new LRUCache<string, Resource>({
    max: 8,
    memoMethod: (mount) =>
      resource(JSON_TYPE, () => JSON.stringify(servedDocument(service, contract, mount))),
  });
  // An API that sends its webhooks by itself may sign them in another way.
  const guide = (): Guide => ({
    ...guideOf(contract, options.sdkPackage, service.served),
    versions: versionsOf(service),
    ...(!sendsEvents && { events: {} }),
  });
  const pages: Record<string, Resource> = {
    "/openapi.json": (request) => documents.memo(mountOf(request, `${basePath}/openapi.json`))(request),
    "/docs": resource("text/html", file("index.html"), {
      "content-security-policy": POLICY,
      "referrer-policy": "no-referrer",
    }),
    "/docs/": () => ({ status: 308, headers: { location: "../docs" } }),
    "/docs/guide.json": resource(JSON_TYPE, () => JSON.stringify(guide())),
    "/docs/swagger-ui.js": resource(SCRIPT, file("swagger-ui.js")),
    "/docs/swagger-ui.css": resource("text/css", file("swagger-ui.css")),
    "/docs/viewer.js": resource(SCRIPT, file("viewer.js")),
    "/docs/layout.js": resource(SCRIPT, file("layout.js")),
    "/docs/operation.js": resource(SCRIPT, file("operation.js")),
    "/docs/events.js": resource(SCRIPT, file("events.js")),
    "/docs/operation.css": resource("text/css", file("operation.css")),
    "/docs/viewer.css": resource("text/css", file("viewer.css")),
    "/docs/licenses.txt": resource("text/plain", file("licenses.txt")),
  };
  return Object.entries(pages).map(([path, page]) => ({
    method: "GET",
    path: basePath + path,
    answer: ({ request }) => page(request),
  }));
}
