import type { VersionsOf } from "specbound/server";
import type { spec } from "../generated/server.js";

// The older contracts that are still served, oldest first. `specbound freeze` keeps one, and `tsc` then says which
// adapters it needs: see docs/versions.md in the specbound package.
export const versions: VersionsOf<typeof spec> = [];
