# For editors, after `npm run build`. A project that has specbound installed extends specbound/rules.
extends: [./scripts/spectral-entry.js]
parserOptions:
  incompatibleValues: off
