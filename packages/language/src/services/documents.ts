import {
  DefaultDocumentBuilder,
  DefaultServiceRegistry,
  DocumentState,
  type BuildOptions,
  type Cancellation,
  type LangiumCoreServices,
  type LangiumDocument,
} from 'langium';
import { resolveImports } from './imports.js';

/** Between parsing and linking, loads what is imported and takes in the documents that this affects. */
export class RatDocumentBuilder extends DefaultDocumentBuilder {
  protected override async buildDocuments(
    documents: LangiumDocument[],
    options: BuildOptions,
    cancelToken: Cancellation.CancellationToken,
  ): Promise<void> {
    await this.runCancelable(documents, DocumentState.Parsed, cancelToken, (document) =>
      this.langiumDocumentFactory.update(document, cancelToken),
    );
    const affected = await resolveImports(this.langiumDocuments, this.fileSystemProvider);
    for (const document of affected) this.resetToState(document, DocumentState.ComputedScopes);
    await super.buildDocuments([...new Set([...documents, ...affected])], options, cancelToken);
  }

  /** A date links to nothing, so Langium's rule would relink its file on every change. Imports decide instead. */
  protected override shouldRelink(): boolean {
    return false;
  }
}

/** There is one language, whatever a document is called: it may be unsaved, or have another extension. */
export class RatServiceRegistry extends DefaultServiceRegistry {
  override getServices(): LangiumCoreServices {
    return this.all[0];
  }
}
