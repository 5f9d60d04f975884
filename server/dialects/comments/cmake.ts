import { staysIn } from './removal';

/** A template for `configure_file`, such as `config.h.cmake`, is C, and its `#` starts directives. */
export const cmakeComments = staysIn(/^.*?#[ \t]*cmakedefine.*/gs);
