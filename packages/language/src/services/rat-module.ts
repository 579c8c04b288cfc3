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
import { FullCstBuilder, SpanBuilder } from './cst-builders.js';
import { RatLexer } from './lexer.js';
import { RatLinker } from './linker.js';

/** How much of the concrete tree the parser keeps. With `spans`, a `$cstNode` has only `offset` and `end`. */
export type Detail = 'full' | 'spans';

export function createRatServices(detail: Detail = 'full'): LangiumCoreServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), RatGeneratedSharedModule);
  const services = inject(createDefaultCoreModule({ shared }), RatGeneratedModule, ratModule(detail));
  shared.ServiceRegistry.register(services);
  return services;
}

/** Every service in which RAT departs from Langium's defaults. */
function ratModule(detail: Detail): Module<LangiumCoreServices, PartialLangiumCoreServices> {
  return {
    parser: {
      Lexer: () => new RatLexer(),
      ValueConverter: () => ({ convert }),
      // Langium has no service for the builder, so the parser's own is replaced.
      LangiumParser: (services) =>
        Object.assign(createLangiumParser(services), {
          nodeBuilder: detail === 'full' ? new FullCstBuilder() : new SpanBuilder(),
        } as object),
    },
    references: { Linker: (services) => new RatLinker(services) },
  };
}

function convert(image: string, leaf: CstNode): string | number {
  return isLeafCstNode(leaf) && leaf.tokenType.name === 'NUMBER' ? Number(image) : readName(image);
}
