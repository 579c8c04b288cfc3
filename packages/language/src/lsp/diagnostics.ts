import type { Diagnostic } from '@rat/core';
import type { URI } from 'langium';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as EditorDiagnostic,
} from 'vscode-languageserver';
import type { Client } from './client.js';
import { uriOf } from './locations.js';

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
