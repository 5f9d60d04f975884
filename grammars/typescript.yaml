languages:
  - id: typescript
    extends: javascript
    linguist: [TypeScript]
    files: ["*.ts"]
    shebangs: [deno]
    keywords: >-
      abstract as async await break case catch class const continue debugger declare default delete do else enum export
      extends false finally for function if implements import in instanceof interface let namespace new null of private
      protected public readonly return satisfies static super switch this throw true try type typeof var void while with
      yield
    elements: false
    dialects: [javascript]
    grammar: typescript
    nodes:
      lists: [object, object_pattern, named_imports, export_clause, enum_body]
      calls: [call_expression]
      comments: [comment, hash_bang_line]
      strings: [string, template_string, template_literal_type, regex, jsx_text, html_character_reference]
      texts: [jsx_text, html_character_reference]
      interpolations: [template_substitution, template_type]
    expressions:
      postfix: ++ -- !
      declares: function new get set static async public private protected abstract override
      values: true false null this super import async of static abstract declare namespace readonly type
      traits: [optional-semicolons, optional-chains, sign-before-power, generics]
