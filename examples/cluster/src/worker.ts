import cluster from 'node:cluster';
import { createServer } from 'node:http';
import { openShop } from './shared.ts';

const { prices, counts } = openShop(process.env.SHOP!);

/** The slow function. */
async function loadPrice(product: string): Promise<number> {
  counts.add('loads', 1);
  const response = await fetch(`${process.env.DATABASE}/?product=${product}&worker=${cluster.worker!.id}`);
  return Number(await response.text());
}

createServer(async (request, response) => {
  counts.add('requests', 1);
  try {
    response.end(String(await prices.fetch(request.url!.slice(1), loadPrice)));
  } catch {
    response.writeHead(502).end();
  }
}).listen(0, '127.0.0.1');
