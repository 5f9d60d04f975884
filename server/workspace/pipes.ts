import { createReadStream } from 'node:fs';
import { UserError } from '../base/errors';
import { MAX_DOCUMENT } from '../base/limits';
import { TOO_LARGE } from '../engine/document';
import { systemPath } from './names';

/** All that a pipe gives, up to the limit for a document. It waits for the writer, so the server must not call it. */
export async function readPipe(name: string): Promise<Buffer> {
  const parts: Buffer[] = [];
  let length = 0;
  // Standard input may be a socket, which cannot be opened by its name.
  for await (const part of isStandardInput(name) ? process.stdin : createReadStream(systemPath(name))) {
    length += part.length;
    if (length > MAX_DOCUMENT) throw new UserError(TOO_LARGE);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

export const isStandardInput = (name: string): boolean => name === '-' || descriptorOf(name) === 0;

/** The number of the open file that a name such as `/dev/stdin` or `/dev/fd/63` stands for. */
export function descriptorOf(name: string): number | undefined {
  const found = /^\/dev\/stdin$|^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(name);
  return found ? Number(found[1] ?? 0) : undefined;
}
