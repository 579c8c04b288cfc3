import { expect, test } from 'vitest';
import { FITTED, ONE } from './models.js';
import { read } from './reading.js';

// With one curve to a limit, the price is 1 / (decay · bound), so 1% of the bound is worth 0.01 / decay.
const TWO = `${ONE} component b { growth exponential(rate: 8, decay: 0.5) }`;

test('ranks binding limits by the gain from 1% of their bounds, and shows it', async () => {
  const words = await read(`${TWO}
    application cheap { uses a failureRate <= 0.1 } application dear { uses b failureRate <= 4 }`);
  expect(words).toMatch(/2 limits are binding: .* ranked by the gain from loosening each by 1%\./);
  expect(words).toMatch(
    /dear rate ≤ 4\/week .* saves about 0\.05 weeks of testing\. 0\.02 weeks for 1% cheap .* saves about 0\.1 weeks of testing\. 0\.01 weeks for 1%/,
  );
});

test('ranks limits on time among those on rates', async () => {
  const words = await read(`${ONE} component b { growth exponential(rate: 8, decay: 1) testTime >= 3 }
    application x { uses a mtbf >= 1 } minimize testTime`);
  expect(words).toMatch(/1% more failures.* b time ≥ 3 weeks .* 0\.03 weeks for 1% x .* 0\.01 weeks for 1%/);
});

test('compares by a smaller share where 1% would promise more than there is', async () => {
  // The whole plan is 3 ln(8 / 7.99) = 0.00375 weeks.
  const words = await read(`${TWO}
    application x { uses a failureRate <= 7.99 } application y { uses b failureRate <= 7.99 }`);
  expect(words).toMatch(/each by 0\.01%.* 0\.0002 weeks for 0\.01% .* 0\.0001 weeks for 0\.01%/);
});

test('a limit that is met exactly at no price does not shape the plan', async () => {
  const words = await read(`${ONE} component os { failureRate = 1 }
    application boot { uses os failureRate <= 1 } application x { uses a failureRate <= 2 }`);
  expect(words).toMatch(/1 limit is binding.* x rate ≤ 2.* boot rate ≤ 1.*gains nothing/);
});

test('gives the room to spare in the terms of each limit', async () => {
  const words = await read(`${ONE} application x { uses a
    failureRate <= 0.25  mtbf >= 1  reliability >= 50% over 1 week  testTime <= 100 } minimize testTime`);
  // e^−0.25 = 77.88%, and 1 − 0.25 / ln 2 = 64%
  expect(words).toMatch(/77\.9% over 1 week 27\.9 points 64% x MTBF ≥ 1 week MTBF 4 weeks 3 weeks 75% x/);
});

test('room to spare on fitted curves comes with its chance', async () => {
  expect(await read(FITTED)).toMatch(/Margin Chance viewer rate ≤ 2\/day \S+ \S+ \d+% (over )?[\d.]+%/);
});
