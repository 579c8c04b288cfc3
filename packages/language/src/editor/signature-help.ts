import {
  MarkupKind,
  type Position,
  type SignatureHelp,
  type SignatureInformation,
} from 'vscode-languageserver';
import { argumentOf, formsMatching, formsOf, type CallForm } from './calls.js';
import { cursorAt } from './cursor.js';
import { render } from './markup.js';
import type { Snapshot } from './snapshot.js';

/** Arguments are named, so the active one follows from its label and not from its position. */
export function signatureHelp(snapshot: Snapshot, position: Position): SignatureHelp | null {
  const cursor = cursorAt(snapshot.text, snapshot.offsetAt(position));
  if (!cursor?.call) return null;
  const { callee, given, argument } = cursor.call;
  const typed = argument ?? cursor.current?.image ?? '';
  const forms = formsOf(callee);
  const best = formsMatching(callee, [...given, typed]).at(0);
  if (!best) return null;

  const names = namesOf(best);
  const next = names.findIndex((name) => name.startsWith(typed) && !given.includes(name));
  const active = names.includes(typed) ? names.indexOf(typed) : next;
  return {
    signatures: forms.map((form) => signatureOf(callee, form)),
    activeSignature: forms.findIndex(({ formula }) => formula === best.formula),
    // Past the end marks none.
    activeParameter: active < 0 ? names.length : active,
  };
}

function signatureOf(callee: string, form: CallForm): SignatureInformation {
  const parameters = namesOf(form).map((name) => {
    const { dimension = 'text', doc = { text: '' } } = argumentOf(callee, name) ?? {};
    const label = `${name}${form.optional.includes(name) ? '?' : ''}: ${dimension}`;
    return { label, documentation: render([doc], MarkupKind.PlainText).value };
  });
  return {
    label: `${callee}(${parameters.map(({ label }) => label).join(', ')})`,
    documentation: form.formula,
    parameters,
  };
}

function namesOf({ required, optional }: CallForm): string[] {
  return [...required, ...optional];
}
