# For editors, after `npm run build`. A project that has specbound installed extends specbound/rules.
extends: [./rules/spectral.js]
parserOptions:
  incompatibleValues: off
