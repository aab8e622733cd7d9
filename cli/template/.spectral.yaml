extends: [specbound/rules]
parserOptions:
  incompatibleValues: off # or Spectral warns of each unquoted status code
