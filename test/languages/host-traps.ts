const raw = String.raw;

/** As in traps.test.ts: templates, documents, SQL's dialects and guessed code. One with no file is only ever embedded. */
export const HOST_TRAPS = {
  astro: ['a.astro', '‹---\nconst a = b < c;\n---›\n<p d=‹"e"›>it\'s</p> «<!-- f -->»'],
  bigquery: ['a.bqsql', raw`select ‹'it\'s ('›, ‹"""a"("""›, ‹r'\d('› «# it's»`],
  csv: ['a.csv', 'it\'s,# (,"a'],
  diff: ['a.diff', "@@ -1 +1 @@\n-it's /* (\n+# a\n"],
  duckdb: ['a.sql', raw`select ‹'c:\'›, ‹$$($$› from read_csv(‹'a'›) «/* /* */ ( */»`],
  erb: ['a.erb', '«<%# ( %>» <%= "<!--" %> «<!-- a -->»'],
  'freemarker-expression': [undefined, raw`a + ‹'it\'s ('› + ‹r"\"› «<#-- ( -->»`],
  jinja: ['a.j2', '«{# ( #}» {{ "<!--" }} ${#a} «{% comment %}b{% endcomment %}»'],
  'jinja-expression': [undefined, raw`a ~ ‹'it\'s ('› # b`],
  mysql: ['a.mysql', `${raw`select 1--1, ‹'it\'s ('›, ‹"\"("›`}, ‹\`(\`› «# it's»`],
  org: ['a.org', "«# it's»\n#+title: a # (\n«#+BEGIN_COMMENT\nb\n#+END_COMMENT»"],
  plsql: ['a.plsql', "«rem it's»\nselect ‹q'[it's (]'›, ‹q'!'(!'›, ‹'c:\\'› from t;\nprompt it's (\n"],
  postgresql: ['a.psql', raw`select ‹'c:\'›, ‹E'\'('›, ‹$a$'($a$›, b # c «/* /* */ ( */»`],
  rst: ['a.rst', '.. note:: a\n.. _b:\n«.. c\n   d\n»e'],
  'smarty-expression': [undefined, raw`$a|b:‹'it\'s ('› # c`],
  snowflake: ['a.sql', raw`select iff(a, ‹'it\'s ('›, ‹$$($$›) «// it's»`],
  sqlite: ['a.sql', raw`select ‹[it's (]›, ‹'c:\'› from sqlite_master «/* (»`],
  svelte: ['a.svelte', '<p a=‹"b"›>{"<!--"}</p> «<!-- c -->»'],
  tsql: ['a.tsql', raw`select ‹[it's (]]]›, ‹N'c:\'› from #a «/* /* */ ( */»`],
  tsv: ['a.tsv', "it's\t# ("],
  typst: ['a.typ', 'A "b https://c ‹`// d`› #f(‹"//"›) «/* /* */ ( */»'],
  'unknown-code': ['a.unheard', 'f(‹"//"›, a#b); «// it\'s»\ng(http://c); «# d»\n'],
  vim9: ['a.vim', '«" a»\nvim9script\nvar b = [\n  ‹"# c"›, «# it\'s»\n]\necho b «# d»\nnnoremap e # f\nedit #\n'],
  vue: ['a.vue', '<p :a=‹"b"›>{{ "<!--" }}</p> «<!-- c -->»'],
};
