import type { Operation } from "@specbound/contract";
import type { Comparison, Difference } from "../difference.js";
import { code } from "../wording.js";
import { shapeOf, templateNames } from "./routes.js";

const urlOf = ({ basePath, path }: Operation): string => basePath + path;

/** Finds the new paths that take URLs from an operation, since a literal segment wins over a parameter. */
export function shadowFinder(
  { base, compilers }: Comparison,
  added: readonly Operation[],
): (operation: Operation) => Difference[] {
  const old = new Set(base.operations.map((each) => shapeOf(urlOf(each))));
  const paths = [...new Map(added.map((each) => [shapeOf(urlOf(each)), each]))]
    .filter(([shape]) => !old.has(shape))
    .map(([shape, { path }]) => ({ path, segments: shape.split("/") }));

  const accepts = ({ parameters }: Operation, template: string, text: string): boolean => {
    const [name] = templateNames(template);
    const parameter = parameters.find((each) => each.in === "path" && each.name === name);
    const validate = compilers.base.compile(parameter?.schema ?? true, "request");
    const readings = /^-?\d+(\.\d+)?$/.test(text) ? [text, Number(text)] : [text];
    return readings.some((value) => validate(value).every(({ undecided }) => undecided));
  };

  return (operation) => {
    const templates = urlOf(operation).split("/");
    const shapes = templates.map(shapeOf);
    return paths
      .filter(
        ({ segments }) =>
          segments.length === shapes.length &&
          segments.every(
            (text, index) => text === shapes[index] || (text !== "" && shapes[index] === "{}"),
          ) &&
          segments.every(
            (text, index) => text === shapes[index] || accepts(operation, templates[index] ?? "", text),
          ),
      )
      .map(({ path }) => ({
        rule: "operation-shadowed",
        message: `The new path ${code(path)} takes URLs that reached ${code(operation.path)}.`,
        at: ["paths", path],
      }));
  };
}
