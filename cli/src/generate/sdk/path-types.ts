// The one module that knows openapi-typescript. It is imported only for `--paths`.
import { asObject, type Contract, InputError, messageOf } from "@specbound/contract";
import { isBinary } from "@specbound/contract/schema";
import {
  astToString,
  type GlobalContext,
  type OpenAPI3,
  resolveRef,
  scanDiscriminators,
  stringToAST,
  transformSchema,
  transformSchemaObject,
} from "openapi-typescript";
import type ts from "typescript";
import { PRINTED } from "./open-parents.js";
import { plainDocument } from "./plain-document.js";
import { markSentBodies, SENT, SENT_TYPE } from "./sent-bodies.js";

const typeNode = (source: string): ts.TypeNode =>
  (stringToAST(`type T = ${source}`)[0] as ts.TypeAliasDeclaration).type;

// `string` is what openapi-typescript gives a file, and what code that was written for it casts one to.
const FILE = typeNode("Blob | string");

const NO_LINT = "// biome-ignore-all lint: as openapi-typescript writes it\n/* eslint-disable */";

/** The source of `paths`, `components` and `operations`, as openapi-fetch and its companions take them. */
export function pathTypes(contract: Contract): string {
  const plain = plainDocument(contract);
  const helpers = markSentBodies(plain) ? [SENT_TYPE] : [];
  // The loader has read it as OpenAPI 3.
  const document = plain as unknown as OpenAPI3;
  try {
    // Its default export would bundle once more, and fetch any URL that an example has under `$ref`.
    const context: Partial<GlobalContext> = {
      discriminators: scanDiscriminators(document, { silent: true }),
      injectFooter: [],
      // Otherwise a request would have to give each property that has a default.
      defaultNonNullable: false,
      silent: true,
      resolve: (ref) => resolveRef(document, ref, { silent: true }),
      transform(schema, options) {
        if (schema[PRINTED]) return typeNode(String(schema[PRINTED]));
        const sent = schema[SENT];
        if (sent)
          return Object.assign(typeNode("Sent"), { typeArguments: [transformSchemaObject(sent, options)] });
        return isBinary(asObject(schema)) ? FILE : undefined;
      },
    };
    // All that is left out is an option that is off.
    const types = astToString(transformSchema(document, context as GlobalContext)).trimEnd();
    return [NO_LINT, ...helpers, types].join("\n");
  } catch (error) {
    throw new InputError(`--paths: openapi-typescript cannot read this spec: ${messageOf(error)}`);
  }
}
