import { setImmediate as breathe } from 'node:timers/promises';

/** The connection takes a round of the event loop for each step from reading a request to writing its answer. */
const ROUNDS = 8;

/** Those who wait for a slice: requests, and then the work that nobody asked for. */
const queues: [(() => void)[], (() => void)[]] = [[], []];
let isRunning = false;

/** Resolves when it is the caller's turn. Messages get in between any two turns, however many callers wait. */
export function nextTurn(isUnasked = false): Promise<void> {
  const turn = new Promise<void>((resolve) => queues[Number(isUnasked)].push(resolve));
  if (!isRunning) void giveTurns();
  return turn;
}

async function giveTurns(): Promise<void> {
  isRunning = true;
  while (queues.some(({ length }) => length)) {
    for (let round = 0; round < ROUNDS; round++) await breathe();
    (queues[0].shift() ?? queues[1].shift())?.();
  }
  isRunning = false;
}
