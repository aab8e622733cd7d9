# For editors, after `npm run build`. A project that has specbound installed extends specbound/rules.
extends: [./dist/rules.js]
parserOptions:
  incompatibleValues: off
