// A process that runs the functions which a test sends to it, or else the one in its argument.
import perform from './context.js';

async function answer({ id, ...job }) {
  try {
    process.send({ id, value: await perform(job) });
  } catch (error) {
    process.send({ id, error: { name: error.name, code: error.code, message: error.message } });
  }
}

if (process.argv[2]) await perform(JSON.parse(process.argv[2]));
else process.on('message', answer).on('disconnect', () => process.exit());
