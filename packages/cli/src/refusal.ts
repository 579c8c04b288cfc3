/** A request that cannot be carried out, for a reason that has no place in a model's text. Exit status 2. */
export class Refusal extends Error {
  constructor(
    readonly code: 'usage' | 'unreadable-file' | 'unwritable-file' | 'bad-data',
    message: string,
  ) {
    super(message);
  }
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
