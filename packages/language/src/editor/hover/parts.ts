import { listed } from '@rat/core';
import type { AstNode } from 'langium';
import { shortened } from '../../diagnostics/wording.js';
import { isFamilyCall, type Call } from '../../generated/ast.js';
import { docCommentOf } from '../../syntax/parse.js';
import { formsMatching } from '../calls.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import type { Snapshot } from '../snapshot.js';

const MOST_NAMES = 8;

export function heading(title: string, node: AstNode): Block[] {
  const doc = docCommentOf(node);
  return [{ title }, ...(doc ? [{ text: doc }] : [])];
}

/** A call as it is written, and the formula that it stands for. */
export function curve(snapshot: Snapshot, call: Call | undefined): Block[] {
  if (!call) return [];
  const forms = isFamilyCall(call)
    ? formsMatching(
        call.family,
        call.arguments.map(({ name }) => name),
      )
    : [];
  const formula = forms.at(0)?.formula;
  return [{ code: snapshot.textOf(call) }, ...(formula ? [{ text: formula }] : [])];
}

/** A user that is still without its name is left out. */
export function usedBy(users: readonly string[], none: string): Block {
  const names = users.filter(Boolean).map(shortened);
  return { text: names.length > 0 ? `Used by ${listed(names, 'and', MOST_NAMES)}.` : none };
}

/** Why a valid model has no plan, or that its plan is not proven best. */
export function caveat({ outcome, plan }: Figures): Block[] {
  switch (outcome?.status) {
    case 'infeasible':
      return [{ text: 'There is no plan: the limits conflict.' }];
    case 'unconfident':
      return [{ text: 'No plan was found that has the confidence asked.' }];
    case 'unbounded':
      return [{ text: 'There is no plan: testing could go on for ever.' }];
    case 'stopped':
      return [
        { text: `The solver stopped ${plan ? 'before proving this plan the best' : 'without a plan'}.` },
      ];
    default:
      return [];
  }
}
