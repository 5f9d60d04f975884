import { fillTemplate } from '../pattern/template';
import { expanded } from '../regions/computed';
import type { Finding, Layers } from '../regions/layers';
import { captureOf } from '../regions/region';
import { WHOLE } from '../rules/variant';
import type { Span } from '../text/span';
import { isSilenced } from './silence';

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export interface Diagnostic extends Span {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly url?: string;
}

const LONGEST_CAPTURE = 200;

/** Those of the enabled rules; or of `rules`, enabled or not. */
export function diagnostics(layers: Layers, rules?: readonly string[]): Diagnostic[] {
  const { skeleton } = layers;
  return layers
    .findings(
      rules
        ? layers.variants.filter(({ id, spec }) => spec.message && rules.includes(id))
        : layers.active(({ spec }) => spec.message),
    )
    .filter((finding) => !isSilenced(skeleton, finding.variant.id, targetOf(finding).from))
    .map((finding) => {
      const { from, to } = targetOf(finding);
      const { id, spec } = finding.variant;
      return {
        from,
        to,
        rule: id,
        severity: spec.severity ?? 'warning',
        message: wording(layers, finding, 'message') ?? id,
        url: spec.url,
      };
    })
    .sort((a, b) => a.from - b.from);
}

/** What a finding's diagnostic and fix apply to. */
export function targetOf(finding: Finding): Span {
  return captureOf(finding, finding.variant.spec.at ?? WHOLE) ?? finding;
}

/** A finding's message or title, with its captures filled in. */
export function wording(layers: Layers, found: Finding, key: 'message' | 'title'): string | undefined {
  const { text } = layers.skeleton;
  const written = found.variant.template(key);
  if (!written) return undefined;
  const [template, finding] = expanded(layers, found, written);
  return fillTemplate(template, (name) => {
    if (name === 'detail' && finding.message) return finding.message;
    const { from, to } = captureOf(finding, name) ?? { from: 0, to: 0 };
    return (
      text.slice(from, Math.min(to, from + LONGEST_CAPTURE)).replace(/\s*[\r\n]\s*/g, ' ') +
      (to - from > LONGEST_CAPTURE ? '…' : '')
    );
  });
}
