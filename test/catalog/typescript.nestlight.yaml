rules:
  # typescript/find-import-file-without-extension
  - id: import-without-extension
    languages: [typescript]
    pattern: ":[path:string]"
    where:
      path:
        match: '\./'
        not: '(\.\w+|/)["'']'
        any: [{ insideKind: import_statement }, { inside: "import(:[path])" }]
    examples:
      - text: |
          import a, { b } from './cart';
          import type {
            C,
          } from "../v1.2/types";
          import './setup';
          import d from './cart.js';
          import e from 'lib/sub';
          import './folder/';
          const f = await import( './late' );
          const g = read('./notes'), h = import(pick('./which'));
        finds: ["'./cart'", '"../v1.2/types"', "'./setup'", "'./late'"]

  # typescript/find-import-identifiers
  - id: imported-names
    languages: [typescript]
    let: { each: { each: names, join: "; " } }
    message: ":[from] gives :[each]"
    variants:
      - pattern: "import :[[names]] from :[from:string]"
      - pattern: "import :[[names]], :[_] from :[from:string]"
      - { pattern: "* as :[[names]] from :[from:string]", where: { 0: { insideKind: import_statement } } }
      - { pattern: "{:[names]} from :[from:string]", where: { 0: { insideKind: import_statement } } }
      - pattern: ":[[names]] = :[_~require|import|await import](:[from:string])"
      - pattern: "{:[names]} = :[_~require|import|await import](:[from:string])"
      - { pattern: "import :[from:string]", let: {}, message: ":[from] gives nothing" }
    examples:
      - text: |
          import a from 'one';
          import { b, c as d, } from "two";
          import * as e from 'three';
          import type { F } from 'four';
          import 'five';
          const g = require('six'), { h, i: j } = await import('seven');
          const k = load('eight'); // import l from 'nine'
          export { m } from 'ten';
        messages:
          - "'one' gives a"
          - '"two" gives b; c as d'
          - "'three' gives e"
          - "'four' gives F"
          - "'five' gives nothing"
          - "'six' gives g"
          - "'seven' gives h; i: j"
      - text: "import a, { b } from 'one'\nimport c, * as d from 'two'"
        messages: ["'one' gives a", "'one' gives b", "'two' gives c", "'two' gives d"]

  # typescript/find-import-usage
  - id: uses-of-imports
    languages: [typescript]
    pattern: ":[[name]]"
    where: { name: { kind: identifier, not: { insideKind: import_statement } } }
    ifFile:
      any:
        - has: "import {:[_:args], :[[name]], :[_:args]} from"
        - has: "import {:[_:args], :[[_]] as :[[name]], :[_:args]} from"
    examples:
      - text: |
          import { Pool, open as connect, close } from 'db';
          const pool = new Pool(connect, 'Pool');
          pool.close(open);
          function end() { return `${close(pool)}`; }
        finds: [Pool, connect, close]

  # typescript/migrate-xstate-v5
  - id: version-five
    steps: [five-keys, five-method, five-names]
    examples:
      - text: |
          import { Chart, start, stop } from "charts";
          const a = Chart({ start: 1 }).configure({ helpers: { helpers }, title: "helpers" });
          const b = { helpers: start(a), c: timer.start(), d: MyChart };
        fixed: |
          import { makeChart, makeRunner, stop } from "charts";
          const a = makeChart({ start: 1 }).supply({ workers: { helpers }, title: "helpers" });
          const b = { helpers: makeRunner(a), c: timer.start(), d: MyChart };
      - { text: "import { start } from 'timers';\nstart();\n", finds: [] }
      - text: |
          import { Chart, start } from "charts";
          let c: Chart = f({ start });
          export { start, Chart as Plot };
        fixed: |
          import { makeChart, makeRunner } from "charts";
          let c: makeChart = f({ start: makeRunner });
          export { makeRunner as start, makeChart as Plot };
  - id: five-keys
    languages: [typescript]
    pattern: helpers
    where: { 0: { kind: property_identifier, inside: ".configure(:[_])" } }
    fix: workers
  - { id: five-method, languages: [typescript], pattern: ".configure(:[args])", fix: ".supply(:[args])" }
  - id: five-names
    languages: [typescript]
    ifFile:
      has: 'import {:[_:args], :[old], :[_:args]} from :[_~"charts"|''charts'']'
      not: { has: ":[_~makeChart|makeRunner]" }
    let: { new: { of: old, map: { Chart: makeChart, start: makeRunner } } }
    variants:
      - pattern: &old ":[old~Chart|start]"
        where:
          old:
            kind: [identifier, type_identifier]
            not:
              any:
                - insideKind: export_clause
                - { insideKind: import_specifier, inside: ":[old] as :[[_]]" }
                - { kind: type_identifier, parentKind: nested_type_identifier }
        fix: ":[new]"
      - pattern: *old
        where: { old: { kind: [shorthand_property_identifier, shorthand_property_identifier_pattern] } }
        fix: ":[old]: :[new]"
      - pattern: *old
        where: { old: { kind: export_specifier, not: &passed-on { inside: "export :[_] from :[_:string]" } } }
        fix: ":[new] as :[old]"
      - pattern: *old
        where: { old: { parentKind: export_specifier, inside: ":[old] as :[[_]]", not: *passed-on } }
        fix: ":[new]"

  # typescript/missing-component-decorator
  - id: hook-without-decorator
    languages: [typescript]
    pattern: ":[hook~onMount|onUnmount]"
    where:
      hook:
        inside: "class :[_] {:[_]}"
        not: { any: [{ inside: "@Widget(:[_]) :[_] class :[_] {:[_]}" }, { insideKind: statement_block }] }
    message: ":[hook] is never called without @Widget"
    examples:
      - text: |
          @Widget({ tag: 'a' })
          export class A extends Base<{ n: 1 }> { onMount() {} }
          class B implements Hooks { async onUnmount(): Promise<void> { this.onMount(); } }
          @Service() class C { onMount() {} }
          @Widget() @Other() class D { onUnmount() {} }
          const e = { onMount() {} };
        messages: ["onUnmount is never called without @Widget", "onMount is never called without @Widget"]

  # typescript/no-await-in-promise-all
  - id: await-in-all
    languages: [typescript]
    pattern: "await :[task]"
    where: { 0: { parentKind: array, inside: "Promise.all([:[_:args], await :[task], :[_:args]])" } }
    fix: ":[task]"
    examples:
      - text: |
          async function f() {
            await Promise.all([await a(1, 2), b(), await c.d]);
            await Promise.all([
              await e, // first
              g(await h()),
              async () => { await i(); },
              (await j()).k,
              async () => await e,
            ]);
            await Promise.race([await l()]);
          }
        fixed: |
          async function f() {
            await Promise.all([a(1, 2), b(), c.d]);
            await Promise.all([
              e, // first
              g(await h()),
              async () => { await i(); },
              (await j()).k,
              async () => await e,
            ]);
            await Promise.race([await l()]);
          }

  # typescript/no-console-except-catch
  - id: no-console
    languages: [typescript]
    variants:
      - pattern: "console.:[_~log|debug|warn](:[_])"
      - { pattern: "console.error(:[_])", where: { 0: { not: { insideKind: catch_clause } } } }
    fix: ""
    examples:
      - text: |
          try {
            console.error("early");
            run();
          } catch {
            if (loud) { console.error("late"); }
            console
              .warn(a, b);
          } finally {
            console.table(rows);
            app.console.log(1);
          }
        fixed: |
          try {
            run();
          } catch {
            if (loud) { console.error("late"); }
          } finally {
            console.table(rows);
            app.console.log(1);
          }

  # typescript/speed-up-barrel-import
  - id: split-import
    languages: [typescript]
    pattern: "import {:[names]} from './parts';"
    where: { names: { not: { has: ":[_~as|type]" } } }
    let: { lines: { each: names, as: "import :[it] from './parts/:[it]';", join: "\n" } }
    fix: ":[lines]"
    examples:
      - text: |
          import { Menu } from './parts';
          import {
            Card,
            Tabs,
          } from './parts';
          import { Grid as G } from './parts';
          import { Icon } from './parts/icons';
        fixed: |
          import Menu from './parts/Menu';
          import Card from './parts/Card';
          import Tabs from './parts/Tabs';
          import { Grid as G } from './parts';
          import { Icon } from './parts/icons';
      - { text: "import { Card, type Menu } from './parts';", finds: [] }

  # typescript/switch-from-should-to-expect
  - id: should-to-expect
    languages: [typescript]
    variants:
      - { pattern: ":[x].should.be.an.:[_~instance[oO]f](:[type])", fix: "expect(:[x]).instanceOf(:[type])" }
      - { pattern: ":[x].should.be.:[[what]]", notFollowedBy: '\.instance[oO]f', fix: "expect(:[x]).to.be.:[what]" }
    examples:
      - text: |
          new Cart(1).should.be.an.instanceof(shop.Cart);
          rows[0].get("a").should.be.above(2);
          (a + b).should.be.ok;
          list.should.be.an("array");
          cart.should.have.length(1);
        fixed: |
          expect(new Cart(1)).instanceOf(shop.Cart);
          expect(rows[0].get("a")).to.be.above(2);
          expect((a + b)).to.be.ok;
          expect(list).to.be.an("array");
          cart.should.have.length(1);

  # typescript/use-logical-assignment
  - id: logical-assignment
    languages: [typescript]
    pattern: ":[target] = :[target] || :[value]"
    where: { 0: { kind: assignment_expression } }
    fix: ":[target] ||= :[value]"
    examples:
      - text: |
          this.rows[i] = this.rows[ i ] || [];
          size = size
            || measure(a, b) && 1;
          a = a || b || c;
          o.n = n || 1;
          n = o.n || 1;
          n = n || a ? b : c;
          let m = m || 1;
        fixed: |
          this.rows[i] ||= [];
          size ||= measure(a, b) && 1;
          a = a || b || c;
          o.n = n || 1;
          n = o.n || 1;
          n = n || a ? b : c;
          let m = m || 1;
