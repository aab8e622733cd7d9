import {
  asArray,
  asObject,
  asString,
  type Contract,
  copyOf,
  type JsonObject,
  type OpenApiDocument,
  valueAt,
  withImplied,
} from "@specbound/contract";
import type { Service } from "../../core/service.js";

/** The document with all that its policies imply, and with this server first wherever it lists servers. */
export function servedDocument(service: Service, shown: Contract, mount: string): OpenApiDocument {
  const document: JsonObject = copyOf(withImplied(shown));
  const putFirst = (holder: JsonObject, basePath: string, listed: unknown): void => {
    // A relative entry meant this server too, but knows neither the mount point nor the `basePath` option.
    const elsewhere = asArray(listed).filter((each) => asString(asObject(each).url)?.includes("//"));
    const servers = [{ url: mount + basePath || "/", description: "This server" }, ...elsewhere];
    Object.assign(holder, { servers });
  };
  putFirst(document, service.basePath, document.servers);
  for (const operation of shown.operations) {
    const definition = asObject(valueAt(document, operation.at));
    const listed = definition.servers ?? valueAt(document, ["paths", operation.path, "servers"]);
    if (listed) putFirst(definition, service.pathOf(operation).slice(0, -operation.path.length), listed);
  }
  return document;
}
