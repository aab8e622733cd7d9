Cursor:
  name: cursor
  in: query
  description: The `meta.nextCursor` of the page before. Leave it out for the first page.
  schema: { type: string, maxLength: 200 }

PageSize:
  name: limit
  in: query
  description: The most items that a page may hold.
  schema: { type: integer, minimum: 1, maximum: 100, default: 20 }

PageMeta:
  description: Where a list goes on.
  type: object
  required: [nextCursor]
  properties:
    nextCursor: { description: "The `cursor` of the next page, or null on the last.", type: [string, "null"] }
