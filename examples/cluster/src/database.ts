import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const PRICES: Record<string, number> = { bobbin: 3, heddle: 12, reed: 40, shuttle: 25, loom: 900 };
const DELAY = 100;

/** Stands in for a slow database. While anybody listens for `stall`, it emits the asking worker's id and does not answer. */
export class Database extends EventEmitter {
  readonly #server = createServer((request, response) => {
    const query = new URLSearchParams(request.url!.slice(1));
    if (this.emit('stall', query.get('worker'))) return;
    setTimeout(() => response.end(String(PRICES[query.get('product')!])), DELAY);
  });

  /** Gives its URL. */
  async listen(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }
}
