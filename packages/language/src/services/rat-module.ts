import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  EmptyFileSystem,
  inject,
  isLeafCstNode,
  type CstNode,
  type LangiumCoreServices,
  type Module,
  type PartialLangiumCoreServices,
} from 'langium';
import { RatGeneratedModule, RatGeneratedSharedModule } from '../generated/module.js';
import { readName } from '../syntax/names.js';
import { SpanBuilder } from './span-builder.js';
import { RatLexer } from './lexer.js';
import { RatLinker } from './linker.js';

interface AddedServices {
  readonly references: { readonly Linker: RatLinker };
}

export type RatServices = LangiumCoreServices & AddedServices;

export function createRatServices(): RatServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), RatGeneratedSharedModule);
  const services = inject(createDefaultCoreModule({ shared }), RatGeneratedModule, ratModule());
  shared.ServiceRegistry.register(services);
  return services;
}

/** Every service in which RAT departs from Langium's defaults. */
function ratModule(): Module<RatServices, PartialLangiumCoreServices & AddedServices> {
  return {
    parser: {
      Lexer: () => new RatLexer(),
      ValueConverter: () => ({ convert }),
      // Langium has no service for the builder, so the parser's own is replaced.
      LangiumParser: (services) =>
        Object.assign(createLangiumParser(services), {
          nodeBuilder: new SpanBuilder(),
        } as object),
    },
    references: { Linker: (services) => new RatLinker(services) },
  };
}

function convert(image: string, leaf: CstNode): string | number {
  return isLeafCstNode(leaf) && leaf.tokenType.name === 'NUMBER' ? Number(image) : readName(image);
}
