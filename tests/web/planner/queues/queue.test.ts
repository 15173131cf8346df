import { expect, test } from 'vitest';
import { Queue, type Task } from '../../../../web/planner/queues/queue';
import { InputError } from '../../../../web/runtime/errors';

interface Item {
  name: string;
}

const [good, bad, hard] = ['good', 'bad', 'hard'].map((name): Item => ({ name }));

function setUp(onSolve: (queue: Queue<Item, string>, item: Item) => void = () => {}) {
  const queue = new Queue<Item, string>(() => {});
  const solved: string[] = [];
  const task: Task<Item, string> = {
    items: [good, bad, hard],
    passes: [{ seconds: 1 }, { seconds: 9, improves: (found) => found.startsWith('hard') }],
    async solve(item, _, seconds) {
      solved.push(`${item.name} ${seconds}`);
      await Promise.resolve();
      onSolve(queue, item);
      if (item === bad) throw new InputError('Too large.');
      return `${item.name} ${seconds}`;
    },
  };
  return { queue, task, solved };
}

test('a bad row spoils no other, and only rows that can gain get a second pass', async () => {
  const { queue, task, solved } = setUp();
  await queue.run(task);
  expect(solved).toEqual(['good 1', 'bad 1', 'hard 1', 'hard 9']);
  expect(queue.outcomeOf(bad)?.fault).toBe('Too large.');
  expect(queue.outcomeOf(hard)?.found).toBe('hard 9');
  expect(queue.running).toBe(false);
});

test('the row that the user waits for goes first', async () => {
  const { queue, task, solved } = setUp();
  await queue.run({ ...task, first: hard });
  expect(solved.slice(0, 3)).toEqual(['hard 1', 'good 1', 'bad 1']);
});

test('an edited row is solved again alone, and another pallet forgets all', async () => {
  const { queue, task, solved } = setUp();
  queue.use('euro');
  await queue.run(task);
  queue.use('euro');
  await queue.run({ ...task, items: [{ name: 'edited' }, bad, hard] });
  expect(solved.slice(4)).toEqual(['edited 1']);
  queue.use('gma');
  expect(queue.outcomeOf(hard)).toBeUndefined();
});

test('a row that was in hand when the queue stopped is not recorded', async () => {
  const { queue, task } = setUp((own, item) => item === bad && own.pause());
  await queue.run(task);
  expect([queue.paused, queue.outcomeOf(good)?.found, queue.outcomeOf(bad)]).toEqual([
    true,
    'good 1',
    undefined,
  ]);
});

test('a failure of Python ends the queue, and is no fault of the row', async () => {
  const { queue, task, solved } = setUp(() => {
    throw new Error('Gone.');
  });
  await queue.run(task);
  expect([solved, queue.failure?.message, queue.outcomeOf(good)]).toEqual([['good 1'], 'Gone.', undefined]);
});
