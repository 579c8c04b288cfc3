import { createGrammarConfig, inject, type DeepPartial, type Module } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  type DefaultSharedModuleContext,
  type LangiumSharedServices,
  type PartialLangiumServices,
} from 'langium/lsp';
import { RatGeneratedModule, RatGeneratedSharedModule } from '../generated/module.js';
import { RatModule, RatSharedModule } from '../rat-module.js';
import { RatCodeActionProvider } from './code-actions.js';
import { RatCompletionProvider } from './completion/completion-provider.js';
import type { EditorSharedServices, RatLspServices } from './environment.js';
import { RatFormatter } from './formatter.js';
import { RatHoverProvider } from './hover/hover-provider.js';
import { RatInlayHintProvider } from './inlay-hints.js';
import {
  RatHighlightProvider,
  RatNameProvider,
  RatReferencesProvider,
  RatRenameProvider,
} from './navigation.js';
import { RatSemanticTokenProvider } from './semantic-tokens.js';
import { RatSignatureHelpProvider } from './signature-help.js';
import { RatDocumentLinkProvider, RatDocumentSymbolProvider, RatFoldingRangeProvider } from './structure.js';

interface AddedProviders {
  readonly lsp: {
    readonly DocumentSymbolProvider: RatDocumentSymbolProvider;
    readonly RenameProvider: RatRenameProvider;
  };
}

export type EditorServices = RatLspServices & AddedProviders;

/** Every editor service in which RAT departs from Langium's defaults. Apart from RatModule, so that a solve loads none. */
const RatLspModule: Module<EditorServices, PartialLangiumServices & AddedProviders> = {
  // A cursor on a name's opening quote is on the name.
  parser: {
    GrammarConfig: (services) => ({ ...createGrammarConfig(services), nameRegexp: /[\p{ID_Continue}"]/u }),
  },
  references: { NameProvider: () => new RatNameProvider() },
  lsp: {
    CodeActionProvider: (services) => new RatCodeActionProvider(services),
    CompletionProvider: (services) => new RatCompletionProvider(services),
    DocumentHighlightProvider: (services) => new RatHighlightProvider(services),
    DocumentLinkProvider: () => new RatDocumentLinkProvider(),
    DocumentSymbolProvider: (services) => new RatDocumentSymbolProvider(services),
    FoldingRangeProvider: () => new RatFoldingRangeProvider(),
    Formatter: () => new RatFormatter(),
    HoverProvider: (services) => new RatHoverProvider(services),
    InlayHintProvider: (services) => new RatInlayHintProvider(services),
    ReferencesProvider: (services) => new RatReferencesProvider(services),
    RenameProvider: (services) => new RatRenameProvider(services),
    SemanticTokenProvider: (services) => new RatSemanticTokenProvider(services),
    SignatureHelp: (services) => new RatSignatureHelpProvider(services),
  },
};

type SharedServices = LangiumSharedServices & EditorSharedServices;

/** `hostModule` brings what lies outside the language: the client, the analyses and the disk. */
export function createEditorServices(
  context: DefaultSharedModuleContext,
  hostModule: Module<SharedServices, DeepPartial<LangiumSharedServices> & EditorSharedServices>,
): EditorServices {
  const shared = inject(
    createDefaultSharedModule(context),
    RatGeneratedSharedModule,
    RatSharedModule,
    hostModule,
  );
  const services = inject(createDefaultModule({ shared }), RatGeneratedModule, RatModule, RatLspModule, {
    shared: () => shared,
  });
  shared.ServiceRegistry.register(services);
  return services;
}
