// Servers that end with their test.
import { Client } from './client';
import { folderWith } from './folders';

const clients = [];
afterEach(() => clients.splice(0).map((client) => client.stop()));

export const create = (files = {}) => clients[clients.push(new Client(folderWith(files))) - 1];
export const connect = (files = {}, params = {}) => create(files).start(params);

/** A server with one file open, as it is saved. */
export async function serving(file, text, params = {}) {
  const client = await connect({ [file]: text }, params);
  client.open(file, text);
  return client;
}

/** As Vim would: a line ends only at an LF. */
export function applied(text, edits) {
  const offsetOf = ({ line, character }) =>
    text
      .split('\n')
      .slice(0, line)
      .reduce((sum, each) => sum + each.length + 1, character);
  return edits.reduceRight(
    (done, { range, newText }) => done.slice(0, offsetOf(range.start)) + newText + done.slice(offsetOf(range.end)),
    text,
  );
}
