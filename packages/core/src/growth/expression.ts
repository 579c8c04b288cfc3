/** A formula in one variable, the time t: what an export needs to hand a curve to another solver. */
export type Expression =
  | number
  | 't'
  | { readonly operator: '+' | '*' | '/' | '^'; readonly left: Expression; readonly right: Expression }
  | { readonly operator: 'exp' | 'log'; readonly operand: Expression };

export const plus = (left: Expression, right: Expression): Expression => ({ operator: '+', left, right });
export const times = (left: Expression, right: Expression): Expression => ({ operator: '*', left, right });
export const over = (left: Expression, right: Expression): Expression => ({ operator: '/', left, right });
export const raised = (left: Expression, right: Expression): Expression => ({ operator: '^', left, right });
export const exp = (operand: Expression): Expression => ({ operator: 'exp', operand });
export const log = (operand: Expression): Expression => ({ operator: 'log', operand });
