// What Spectral gets for `extends: [specbound/rules]`. It rebundles that file and looks for its imports in the
// user's project, where ours may be missing or of other versions; a package name it leaves to Node.
export { default } from "specbound/dist/rules.js";
