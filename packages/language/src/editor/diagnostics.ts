import type { Diagnostic } from '@rat/core';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as EditorDiagnostic,
} from 'vscode-languageserver';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

export function toEditorDiagnostic(
  { severity, code, message, range, related }: Diagnostic,
  uri: string,
): EditorDiagnostic {
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    source: 'rat',
    message,
    relatedInformation: related?.map(({ message, range }) => ({ message, location: { uri, range } })),
    tags: code.startsWith('unused') ? [DiagnosticTag.Unnecessary] : undefined,
  };
}
