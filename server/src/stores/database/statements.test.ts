import { expect, it } from "vitest";
import { refuseTransactionControl } from "./statements.js";

it.each([
  "begin; select 1; commit",
  "select 'it''s', E'\\''; END",
  "select $1, $a$ ' $a$;\n  abort; select $2",
  "rollback and chain",
  "create procedure nothing() begin atomic end; commit",
  "rollback -- to be safe",
  "/* traced */ start transaction",
  "prepare transaction 'a'",
  "/* a /* b */ c */ commit",
  "select 1 as é$a$; commit; select 1 as é$a$",
  "select $é$'$é$; commit; select ''",
  "select $a$ $A$ ' $a$; commit; select ''",
  "select 1 -- \u2028 '\n; commit; select ''",
])("refuses a text that begins or ends a transaction on the side: %s", (sql) => {
  expect(() => refuseTransactionControl(sql)).toThrow("by itself");
});

it.each([
  "select case when true then 1\nend; select 2",
  "select '; commit', E'\\'; commit', 1 as \"; end\" -- ; commit",
  "select 1 /* ; commit */",
  "do $$ begin perform 1; end $$; do $body$ begin perform $$a$$; end $body$",
  "select 1 /* /* a */ ; commit */",
  "do $é$ begin perform 1; end $é$",
  "do $a$ begin perform $A$x$A$; end $a$",
  "rollback to a; release a",
  "ROLLBACK TRANSACTION TO SAVEPOINT a",
  "prepare named as select 1",
  "create function one() returns int begin atomic select case when true then 1 end; end; select 1",
])("lets other texts pass: %s", (sql) => {
  expect(() => refuseTransactionControl(sql)).not.toThrow();
});
