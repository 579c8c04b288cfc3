import type { LangiumDocument } from 'langium';
import type { SignatureHelpProvider } from 'langium/lsp';
import {
  MarkupKind,
  type SignatureHelp,
  type SignatureHelpParams,
  type SignatureInformation,
} from 'vscode-languageserver';
import { argumentOf, formsMatching, formsOf, type CallForm } from './calls.js';
import { cursorAt } from './cursor.js';
import type { RatLspServices } from './environment.js';
import { render } from './markup.js';

/** Arguments are named, so the active one follows from its label and not from its position. */
export class RatSignatureHelpProvider implements SignatureHelpProvider {
  readonly signatureHelpOptions = { triggerCharacters: ['(', ','], retriggerCharacters: [':'] };

  constructor(private readonly services: RatLspServices) {}

  provideSignatureHelp(
    document: LangiumDocument,
    { position }: SignatureHelpParams,
  ): SignatureHelp | undefined {
    const cursor = cursorAt(this.services.parser.Recognizer, document, position);
    if (!cursor?.call) return undefined;
    const { callee, given, argument } = cursor.call;
    const typed = argument ?? cursor.current?.image ?? '';
    const forms = formsOf(callee);
    const best = formsMatching(callee, [...given.keys(), typed]).at(0);
    if (!best) return undefined;

    const names = namesOf(best);
    const next = names.findIndex((name) => name.startsWith(typed) && !given.has(name));
    const active = names.includes(typed) ? names.indexOf(typed) : next;
    const signatures = forms.map((form) => signatureOf(callee, form));
    const activeSignature = forms.findIndex(({ formula }) => formula === best.formula);
    if (active >= 0) return { signatures, activeSignature, activeParameter: active };
    // LSP 3.17 takes an index past the end for the first. Only a signature without parameters marks none.
    return { signatures: signatures.map((signature) => ({ ...signature, parameters: [] })), activeSignature };
  }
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
