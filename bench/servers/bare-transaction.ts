import pg from "pg";
import type { Contestant, Setting } from "./contestant.js";

/** The insert of the idempotent operation between `begin` and `commit`, with no key, limit, schema or log. */
export async function start({ databaseUrl }: Setting): Promise<Contestant> {
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await pool.query("create table bare_things (sku text)");

  async function store(sku: string): Promise<void> {
    const client = await pool.connect();
    await client.query("begin");
    await client.query("insert into bare_things (sku) values ($1)", [sku]);
    await client.query("commit");
    client.release();
  }

  return {
    key: "",
    listener(request, response) {
      let text = "";
      request.on("data", (chunk) => {
        text += chunk;
      });
      request.on("end", async () => {
        const { sku, quantity } = JSON.parse(text);
        if (quantity < 1) return void response.writeHead(400).end();
        await store(sku);
        response.writeHead(201, { "content-type": "application/json" }).end(JSON.stringify({ id: 7, sku }));
      });
    },
  };
}
