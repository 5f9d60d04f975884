// The kinds of server that run code in a page, by the name that `serverCode` gives them in grammars/.
import type { Text } from '../text/text';
import { aspxServer, type PageLanguage } from './aspx';

interface Server {
  ofPage(text: Text): PageLanguage;
  /** What the opener of one piece says, as a script's start tag may. */
  ofPiece(opener: string): PageLanguage | undefined;
  /** Why a block of statements at this offset is not whole. */
  doubtAt(text: Text, offset: number, language: string): string | undefined;
}

export const SERVERS: Readonly<Record<string, Server>> = { aspx: aspxServer };
