import { eventsPlugin } from "./events.js";
import { layoutPlugin } from "./layout.js";
import { operationPlugin } from "./operation.js";

const domNode = document.getElementById("reference");

async function load(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.json();
}

/** The document and guide of the version that the address names, or else of the newest at this base path. */
async function loadVersion() {
  const oldest = await load("docs/guide.json");
  const here = oldest.versions?.filter(({ isHere }) => isHere) ?? [];
  if (here.length < 2) return { spec: await load("openapi.json"), guide: { ...oldest, query: "" } };
  const version = new URLSearchParams(location.search).get("version") ?? here.at(-1).version;
  const query = `?${new URLSearchParams({ version })}`;
  const [spec, guide] = await Promise.all([load(`openapi.json${query}`), load(`docs/guide.json${query}`)]);
  return { spec, guide: { ...guide, query } };
}

/** Changes the page's copy of the document so that every call can be tried, and none leads to another server. */
function forTrying(spec) {
  const pathItems = [...Object.values(spec.paths ?? {}), ...Object.values(spec.components?.pathItems ?? {})];
  const operations = pathItems.flatMap((item) => Object.values(item ?? {}));
  for (const item of pathItems) delete item?.servers;
  for (const holder of [spec, ...operations]) if (Array.isArray(holder?.servers)) holder.servers.length = 1;

  // The page makes an idempotency key itself, which it cannot if the form insists on one first.
  const parameters = [...pathItems, ...operations].flatMap((holder) => holder?.parameters ?? []);
  for (const parameter of [...parameters, ...Object.values(spec.components?.parameters ?? {})]) {
    if (parameter?.in === "header" && /^idempotency-key$/i.test(parameter.name)) parameter.required = false;
  }

  // A token is pasted, rather than fetched from its issuer.
  const schemes = spec.components?.securitySchemes ?? {};
  for (const [name, { type, description }] of Object.entries(schemes)) {
    if (type === "oauth2" || type === "openIdConnect")
      schemes[name] = { type: "http", scheme: "bearer", description };
  }
  return spec;
}

/** Markdown keeps its formatting, but outside code its HTML shows as text and its images become links. */
function withoutHtml(source) {
  return source.replace(/(```[\s\S]*?```|`[^`\n]*`)|<(?!https?:\/\/)|!\[/g, (match, code) =>
    code ? code : match === "<" ? "&lt;" : "[",
  );
}

const textPlugin = ({ React }) => {
  const wrap = (Markdown) => (props) =>
    React.createElement(Markdown, { ...props, source: withoutHtml(String(props.source ?? "")) });
  return { wrapComponents: { Markdown: wrap } };
};

const dark = matchMedia("(prefers-color-scheme: dark)");
const followTheme = () => document.documentElement.classList.toggle("dark-mode", dark.matches);
dark.addEventListener("change", followTheme);
followTheme();

try {
  const { spec, guide } = await loadVersion();
  document.title = `${spec.info?.title ?? "API"} reference`;
  const baseUrl = new URL(spec.servers[0].url, location.href).href.replace(/\/$/, "");
  SwaggerUIBundle({
    domNode,
    spec: forTrying(spec),
    plugins: [textPlugin, layoutPlugin(guide, baseUrl), operationPlugin(guide, baseUrl), eventsPlugin(guide)],
    requestInterceptor(request) {
      if (guide.query) request.headers["Api-Version"] = String(spec.info.version);
      return request;
    },
    layout: "Reference",
    deepLinking: true,
    tryItOutEnabled: true,
    displayRequestDuration: true,
    validatorUrl: null,
    queryConfigEnabled: false,
    persistAuthorization: false,
  });
} catch (error) {
  domNode.querySelector(".notice").textContent = `The reference could not be loaded: ${error.message}`;
}
