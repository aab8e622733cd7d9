// Stands in for `gh api`, on the comments of pull request 7 in the file that COMMENTS names.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

const [flag, text] = [{ type: "boolean" }, { type: "string" }];
const { values, positionals } = parseArgs({
  options: { paginate: flag, silent: flag, jq: text, method: text, field: text },
  allowPositionals: true,
});
const comments = JSON.parse(readFileSync(process.env.COMMENTS, "utf8"));
const call = `${values.method ?? "GET"} ${positionals[1].replace("repos/acme/courier/issues", "")}`;
const body = values.field && readFileSync(values.field.replace("body=@", ""), "utf8");

if (call === "GET /7/comments") console.log(await (await import("jq-wasm")).default.raw(comments, values.jq));
else if (call === "POST /7/comments")
  comments.push({ id: comments.length, user: { login: "github-actions[bot]" }, body });
else comments.find(({ id }) => call === `PATCH /comments/${id}`).body = body;
writeFileSync(process.env.COMMENTS, JSON.stringify(comments));
