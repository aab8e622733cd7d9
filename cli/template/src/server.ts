import { listen } from "specbound/server";
import { startApi } from "./api.js";

// Without the two URLs, the database is embedded in ./.specbound and this process counts requests by itself.
const { DATABASE_URL, REDIS_URL, TRUST_PROXY, PORT, HOST } = process.env;
const api = await startApi({ databaseUrl: DATABASE_URL, redisUrl: REDIS_URL, trustProxy: TRUST_PROXY });
const { url } = await listen(api, { port: PORT || 3000, host: HOST });

const baseUrl = `${url}/v1`;
console.log(`The API is at ${baseUrl}, and its docs are at ${baseUrl}/docs`);
