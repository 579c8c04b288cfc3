import {
  DefaultLinker,
  type AstNode,
  type CstNode,
  type LinkingError,
  type Reference,
  type ReferenceInfo,
} from 'langium';
import type { Named, NameReference } from '../syntax/parts.js';

/** Lists references as they are parsed, so that checks need not walk the tree to find them. */
export class RatLinker extends DefaultLinker {
  private readonly built: NameReference[] = [];

  override buildReference(
    holder: AstNode,
    property: string,
    node: CstNode | undefined,
    name: string,
  ): NameReference {
    const reference = super.buildReference(holder, property, node, name) as Reference<Named>;
    const kind = this.reflection.getReferenceType({
      reference,
      container: holder,
      property,
    }) as Named['$type'];
    const listed = Object.assign(reference, { holder, kind });
    this.built.push(listed);
    return listed;
  }

  /** The references of the file just parsed, in its order. */
  takeReferences(): NameReference[] {
    return this.built.splice(0);
  }

  /** Users do not see this: a name that links to nothing may be a date or a path, so validation judges it. */
  protected override createLinkingError(info: ReferenceInfo): LinkingError {
    return { info, message: `Nothing is named ${info.reference.$refText}.` };
  }
}
