import { TEMPLATE } from './markup';
import type { RemovalJudge } from './removal';

const LIQUIBASE = /^--\s*liquibase\s+formatted\b/im;
/** Elsewhere these words start ordinary comments. */
const OF_LIQUIBASE =
  /^(?:--|\/\*)\s*(?:liquibase|changeset|rollback|preconditions?|comment|validCheckSum|ignoreLines|property|include)/i;

/** Liquibase reads its comments, and a template engine such as dbt's runs its tags in any. */
export const sqlComments: RemovalJudge = ({ text }) => {
  const isChangelog = LIQUIBASE.test(text.toString());
  return (comment) => {
    const content = text.of(comment);
    if (isChangelog && OF_LIQUIBASE.test(content)) return 'stays';
    return /\{[%#]|[%#]\}|\{\{[-+]?\s*[A-Za-z_][\w.]*\s*[(|}]/.test(content) ? TEMPLATE : undefined;
  };
};
