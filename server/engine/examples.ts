import type { RuleSet } from '../rules/rule-set';
import type { Example } from '../rules/schema';
import { listOf, type Rule } from '../rules/variant';
import { applyEdits } from '../text/span';
import { Document } from './document';
import { withSteps } from './steps';

/** Runs one of a rule's examples, and says what went wrong, if anything. */
export function runExample(ruleSet: RuleSet, rule: Rule, example: Example): string[] {
  // A rule of steps may leave it to them to name the language.
  const variants = withSteps(ruleSet, [rule.id]).flatMap((id) => ruleSet.rules.get(id)?.variants ?? []);
  const { spec, folder } =
    (rule.variants[0].spec.steps && variants.find((each) => each.spec.languages ?? each.spec.files)) ||
    rule.variants[0];
  const file =
    example.file ??
    listOf(spec.files)[0]
      ?.replace(/\{([^,}]*)[^}]*\}/g, '$1')
      .replace(/\*+/g, 'example')
      .replace(/^\.?\//, '');
  const language = example.file ? undefined : ruleSet.languages.named(listOf(spec.languages)[0] ?? '');
  const cursor = spec.action ? example.text.indexOf('‸') : -1;
  const text = cursor < 0 ? example.text : example.text.replace('‸', '');
  const document = new Document(text, { ruleSet, language, path: `${folder ?? ''}/${file ?? 'example.txt'}` });
  try {
    const query = { rules: [rule.id] };
    const faults: string[] = [];
    const compare = (what: string, want: unknown, got: unknown): void => {
      if (JSON.stringify(want) !== JSON.stringify(got))
        faults.push(`${what} ${JSON.stringify(got)}, but should be ${JSON.stringify(want)}`);
    };
    const found = document.search(query).map((hit) => document.text.of(hit));
    if (example.finds) compare('the matches are', example.finds.map(String), found);
    else if (example.fixed === undefined && !example.messages && !found.length) faults.push('it finds nothing');
    if (example.messages)
      compare(
        'the messages are',
        example.messages,
        document.diagnostics([rule.id]).map(({ message }) => message),
      );
    if (example.fixed !== undefined) {
      const { edits } =
        cursor < 0
          ? document.rewrite(query)
          : document.rewrite({ atCursor: rule.id }, { within: { from: cursor, to: cursor } });
      compare('the fixed text is', example.fixed, applyEdits(text, edits));
    }
    const note =
      faults.length && !example.file && !found.length
        ? [`the text was read as ${document.language.id}; "file" chooses another language`]
        : [];
    return [...faults, ...note, ...document.failures];
  } finally {
    document.dispose();
  }
}
