// No registry has a grammar for Fortran. This reads just its calls and assignments, and gfortran has the last word.
import { nodeOf } from './trees';

const TOKEN =
  /^[ \t]*#.*|!.*|&(?:[ \t]*(?:!.*)?\r?\n)+(?:[ \t]*&)?|(?<code>'(?:[^']|'')*'|"(?:[^"]|"")*"|\.[a-z]+\.|\d[\d.]*\w*|\w+|\*\*|\/\/|[=/<>]=|=>|::|\n|\S)/gim;

export function readFortran(source) {
  const tokens = [...source.matchAll(TOKEN)]
    .filter(({ groups }) => groups.code)
    .map(({ 0: text, index }) =>
      nodeOf('token', index, index + text.length, [], { text, named: /^[\w'"]/.test(text) }),
    );
  const statements = split(nested(tokens), /^[\n;]$/).filter((nodes) => nodes.length);
  return nodeOf('program', 0, source.length, statements.map(statementOf));
}

const joined = (type, nodes, field = undefined) =>
  nodeOf(type, nodes[0].from, nodes.at(-1).to, nodes, { named: true, field });

function split(nodes, separator) {
  const runs = [[]];
  for (const node of nodes) separator.test(node.text ?? '') ? runs.push([]) : runs.at(-1).push(node);
  return runs;
}

function nested(tokens) {
  const open = [[]];
  for (const token of tokens) {
    if (/^[([]$/.test(token.text)) open.push([]);
    open.at(-1).push(token);
    if (/^[)\]]$/.test(token.text) && open.length > 1) open.at(-2).push(joined('group', open.pop()));
  }
  return open.flat();
}

function statementOf(nodes) {
  const equals = nodes.findIndex(({ text }) => text === '=');
  const isTarget = (node, at) => at === 0 || node.type === 'group' || [node.text, nodes[at - 1].text].includes('%');
  if (/^call$/i.test(nodes[0].text) && nodes.at(-1).type === 'group')
    return joined('call_statement', [...nodes.slice(0, -1), argumentsOf(nodes.at(-1))]);
  if (equals > 0 && equals < nodes.length - 1 && nodes.slice(0, equals).every(isTarget))
    return joined('assignment', [...nodes.slice(0, equals + 1), expressionOf(nodes.slice(equals + 1), 'right')]);
  return joined('other', nodes);
}

function argumentsOf(group) {
  const children = [];
  let item = [];
  for (const node of group.children) {
    const isEdge = node.text === ',' || node === group.children[0] || node === group.children.at(-1);
    if (!isEdge) item.push(node);
    else {
      const isPlain = !item.some(({ text }) => text === '=' || text === ':') && item[0]?.text !== '*';
      if (item.length) children.push(isPlain ? expressionOf(item) : joined('keyword_argument', item));
      children.push(node);
      item = [];
    }
  }
  return joined('arguments', children);
}

function expressionOf(nodes, field = undefined) {
  // gfortran cannot read `kind_'text'` without the module that names the kind.
  if (nodes.some(({ text }) => text?.endsWith('_'))) return joined('other', nodes);
  const isCall =
    nodes.length === 2 && nodes[0].type === 'token' && nodes[0].named && nodes[1].children[0]?.text === '(';
  return isCall ? joined('call', [nodes[0], argumentsOf(nodes[1])], field) : joined('expression', nodes, field);
}
