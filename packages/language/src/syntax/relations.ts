/** The way in which each quantity is limited. Only a source's own time can also go another way. */
export const USUAL_RELATIONS = { testTime: '<=', failureRate: '<=', mtbf: '>=', reliability: '>=' } as const;
