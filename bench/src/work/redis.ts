import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Redis } from 'ioredis';

/** Starts a server that saves nothing and listens on a Unix socket alone, and gives that. It ends with the trial's process group. */
export async function startRedis(): Promise<string> {
  const socket = join(tmpdir(), 'redis.sock');
  const server = spawn('redis-server', ['--port', '0', '--unixsocket', socket, '--save', '', '--dir', tmpdir()], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  for (let log = ''; !/ready to accept connections/i.test(log); ) log += await once(server.stdout, 'data');
  return socket;
}

export const connectToRedis = async (path: string): Promise<Redis> => new (await import('ioredis')).Redis({ path });
