export { SAMPLE_TENANT, seedSampleData } from "./sample-data.js";
export { createStorefront, type StorefrontOptions } from "./storefront.js";
