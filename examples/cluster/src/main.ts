import cluster from 'node:cluster';
import { once } from 'node:events';
import { get } from 'node:http';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Database } from './database.ts';
import { openShop } from './shared.ts';

// The primary opens the shop too, so that its memory outlives every worker. The process id keeps two runs apart.
const name = `example shop ${process.pid}`;
const { prices, counts } = openShop(name);

const database = new Database();
const environment = { SHOP: name, DATABASE: await database.listen() };
cluster.setupPrimary({ exec: join(import.meta.dirname, `worker${extname(import.meta.filename)}`) });

/** Gives the port, which all workers share. */
async function startWorker(): Promise<number> {
  const [{ port }] = await once(cluster.fork(environment), 'listening');
  return port;
}
const [port] = await Promise.all([startWorker(), startWorker(), startWorker()]);

/** Each request has a connection of its own, so the requests spread over the workers. */
async function ask(product: string): Promise<string> {
  const [response] = await once(get(`http://127.0.0.1:${port}/${product}`, { agent: false }), 'response');
  return `${product} ${await text(response)}`;
}

/** Asks for each product 20 times, all at once, and prints the different answers. */
async function rush(products: string[]): Promise<void> {
  const answers = await Promise.all(products.flatMap((product) => Array.from({ length: 20 }, () => ask(product))));
  console.log(`${answers.length} answers: ${[...new Set(answers)].join(', ')}`);
}

await rush(['bobbin', 'heddle', 'reed', 'shuttle']);

// Kill a worker in the middle of a load, while it holds that key's lock. The request that it was serving is lost.
const lost = ask('loom').catch(() => {});
const [id] = await once(database, 'stall');
const victim = cluster.workers![id]!;
victim.process.kill('SIGKILL');
await Promise.all([once(victim, 'exit'), once(victim, 'disconnect'), lost]);
console.log(`A worker was killed while it loaded a price. ${prices.size} prices are still cached.`);

await startWorker();
await rush(['bobbin', 'heddle', 'reed', 'shuttle', 'loom']);

const [requests, loads] = [counts.get('requests')!, counts.get('loads')!];
console.log(`${requests} requests took ${loads} loads, so the cache saved ${requests - loads}.`);
cluster.disconnect();
database.close();
