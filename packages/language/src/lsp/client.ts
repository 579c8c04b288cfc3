import type { Diagnostic } from '@rat/core';
import { UriUtils, type URI } from 'langium';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type ClientCapabilities,
  type Diagnostic as EditorDiagnostic,
} from 'vscode-languageserver';
import { uriOf } from './locations.js';

/** What is known of the editor at the other end. */
export class Client {
  capabilities: ClientCapabilities = {};
  trusted = true;
  /** The client's command that opens its list of suggestions, if it has one. */
  suggestCommand?: string;
  /** The open documents' URIs as the client spells them, by their normal form, which is all that Langium keeps. */
  private readonly spellings = new Map<string, string>();

  opened(uri: string): void {
    this.spellings.set(UriUtils.normalize(uri), uri);
  }

  closed(uri: string): void {
    this.spellings.delete(UriUtils.normalize(uri));
  }

  hasOpen(uri: string): boolean {
    return this.spellings.has(UriUtils.normalize(uri));
  }

  spell(uri: URI | string): string {
    const normal = UriUtils.normalize(uri);
    return this.spellings.get(normal) ?? normal;
  }
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

export function toEditorDiagnostic(
  { severity, code, message, range, related }: Diagnostic,
  root: URI,
  client: Client,
): EditorDiagnostic {
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    source: 'rat',
    message,
    relatedInformation: related?.map((note) => ({
      message: note.message,
      location: { uri: client.spell(uriOf(root, note)), range: note.range },
    })),
    tags: code.startsWith('unused') ? [DiagnosticTag.Unnecessary] : undefined,
  };
}
