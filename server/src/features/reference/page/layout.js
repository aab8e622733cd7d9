/** The frame of the page: a bar with the key field, a list of operations, and Swagger UI's own parts beside it. */
export const layoutPlugin = (guide, baseUrl) => (system) => {
  const { createElement: h, useState } = system.React;

  // The key stays in Swagger UI's memory, so a reload forgets it.
  function KeyField({ authActions, specSelectors }) {
    const use = ({ target }) => {
      const value = target.value.trim().replace(/^bearer +/i, "");
      if (value === "") return authActions.logout(guide.keySchemes);
      for (const name of guide.keySchemes) {
        const schema = specSelectors.securityDefinitions().get(name);
        authActions.authorize({ [name]: { name, schema, value } });
      }
    };
    return h(
      "label",
      { className: "key-field" },
      "API key",
      h("input", {
        type: "password",
        autoComplete: "off",
        placeholder: "Paste one to try calls",
        onChange: use,
      }),
    );
  }

  function Contents({ specSelectors, layoutActions, fn }) {
    const [search, setSearch] = useState("");
    const entry = (tag, { path, method, operation }, label = method) => {
      const id =
        operation.get("__originalOperationId") ||
        operation.get("operationId") ||
        fn.opId(operation, path, method);
      const title = String(operation.get("summary") || path);
      if (!`${method} ${path} ${title} ${id} ${tag}`.toLowerCase().includes(search.toLowerCase())) return [];
      const open = () => {
        layoutActions.show(["operations-tag", tag], true);
        layoutActions.show(["operations", tag, id], true);
        // By the method's text, since a deprecated operation has no class that names it.
        const shown = () =>
          [...document.querySelectorAll(`.opblock [data-path="${CSS.escape(path)}"]`)].find(
            (each) =>
              each.closest(".opblock").querySelector(".opblock-summary-method").textContent ===
              method.toUpperCase(),
          );
        requestAnimationFrame(() => {
          shown()?.closest(".opblock").scrollIntoView();
          shown()?.closest("button")?.focus({ preventScroll: true });
        });
      };
      const verb = h("span", { className: `verb verb-${label}` }, label);
      return h(
        "li",
        { key: `${method} ${path}` },
        h("button", { type: "button", onClick: open }, verb, title),
      );
    };
    const section = (key, title, entries) =>
      entries.length > 0 ? [h("section", { key }, h("h2", null, title), h("ul", null, entries))] : [];
    const operations = [...specSelectors.taggedOperations()].flatMap(([tag, group]) =>
      section(
        `tag ${tag}`,
        tag,
        [...group.get("operations")].flatMap((item) => entry(tag, item.toObject())),
      ),
    );
    const webhooks = Object.entries(specSelectors.selectWebhooksOperations?.() ?? {}).flatMap(
      ([path, items]) =>
        items.flatMap(({ method, operation }) =>
          entry("webhooks", { path, method, operation: operation.get("operation") }, "event"),
        ),
    );
    const groups = [...operations, ...section("webhooks", "Webhooks", webhooks)];
    return h(
      "nav",
      { className: "contents", "aria-label": "Operations" },
      h("input", {
        type: "search",
        placeholder: "Find an operation",
        "aria-label": "Find an operation",
        onChange: ({ target }) => setSearch(target.value),
      }),
      groups.length > 0 ? groups : h("p", null, "No operation matches."),
    );
  }

  function Versions({ specSelectors }) {
    const links = guide.versions.toReversed().map(({ version, page, deprecated }) => {
      const label = deprecated ? `${version} (deprecated)` : version;
      return version === String(specSelectors.version())
        ? h("code", { key: version, "aria-current": "page" }, label)
        : h("a", { key: version, href: page }, label);
    });
    return h("nav", { className: "base-url", "aria-label": "Versions" }, "Versions ", links);
  }

  function Reference(props) {
    const { specSelectors, getComponent } = props;
    const part = (name) => h(getComponent(name, true));
    if (!specSelectors.specStr()) return null;
    return h(
      "div",
      { className: "swagger-ui reference" },
      h(getComponent("SvgAssets")),
      h(
        "header",
        { className: "bar" },
        h("strong", null, document.title),
        guide.keySchemes.length > 0 && h(KeyField, props),
        specSelectors.securityDefinitions() && part("AuthorizeBtnContainer"),
      ),
      h(Contents, props),
      h(
        "main",
        null,
        part("errors"),
        part("InfoContainer"),
        h(
          "p",
          { className: "base-url" },
          "Base URL ",
          h("code", null, baseUrl),
          h("a", { href: `openapi.json${guide.query}` }, "openapi.json"),
        ),
        guide.versions && h(Versions, props),
        part("operations"),
        !specSelectors.isOAS30() && part("Webhooks"),
        part("Models"),
      ),
    );
  }

  return { components: { Reference } };
};
