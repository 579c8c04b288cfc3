import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  type DefaultSharedCoreModuleContext,
  type LangiumCoreServices,
  type LangiumSharedCoreServices,
  type Module,
  type PartialLangiumCoreServices,
  type PartialLangiumSharedCoreServices,
} from 'langium';
import { RatGeneratedModule, RatGeneratedSharedModule } from './generated/module.js';
import { RatDocumentBuilder, RatServiceRegistry } from './services/documents.js';
import { RatLinker } from './services/linker.js';
import { RatLookahead } from './services/lookahead.js';
import { PARSER_MESSAGES, RatLexer, RatParser, RatValueConverter, type Repairer } from './services/parser.js';
import { Recognizer } from './services/recognizer.js';
import { RatScopeComputation, RatScopeProvider } from './services/symbols.js';
import { createRepairer } from './validation/repairs/repairer.js';
import { RatDocumentValidator, RatValidationRegistry } from './validation/validator.js';

interface RatAddedServices {
  readonly parser: {
    readonly LangiumParser: RatParser;
    readonly Recognizer: Recognizer;
    readonly Repairer: Repairer;
  };
  readonly references: { readonly Linker: RatLinker };
}

export type RatServices = LangiumCoreServices & RatAddedServices;

/** Every service of the language in which RAT departs from Langium's defaults. The editor's are added in lsp/. */
export const RatModule: Module<RatServices, PartialLangiumCoreServices & RatAddedServices> = {
  parser: {
    Lexer: () => new RatLexer(),
    ParserConfig: () => ({ maxLookahead: 2, lookaheadStrategy: new RatLookahead(), recoveryEnabled: false }),
    ParserErrorMessageProvider: () => PARSER_MESSAGES,
    LangiumParser: (services) => new RatParser(services),
    ValueConverter: () => new RatValueConverter(),
    Recognizer: ({ parser }) => new Recognizer(parser.LangiumParser),
    Repairer: ({ parser }) => createRepairer(() => parser.Recognizer),
  },
  references: {
    Linker: (services) => new RatLinker(services),
    ScopeComputation: () => new RatScopeComputation(),
    ScopeProvider: () => new RatScopeProvider(),
  },
  validation: {
    DocumentValidator: (services) => new RatDocumentValidator(services),
    ValidationRegistry: (services) => new RatValidationRegistry(services),
  },
};

export const RatSharedModule: Module<LangiumSharedCoreServices, PartialLangiumSharedCoreServices> = {
  ServiceRegistry: (services) => new RatServiceRegistry(services),
  workspace: { DocumentBuilder: (services) => new RatDocumentBuilder(services) },
};

/** A set of documents, and the services that build them. */
export function createSharedServices(context: DefaultSharedCoreModuleContext): LangiumSharedCoreServices {
  return inject(createDefaultSharedCoreModule(context), RatGeneratedSharedModule, RatSharedModule);
}

export function createRatServices(context: DefaultSharedCoreModuleContext = EmptyFileSystem): RatServices {
  const shared = createSharedServices(context);
  const services = inject(createDefaultCoreModule({ shared }), RatGeneratedModule, RatModule);
  shared.ServiceRegistry.register(services);
  return services;
}
