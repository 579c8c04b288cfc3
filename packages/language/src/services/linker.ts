import {
  AstUtils,
  DefaultLinker,
  isAstNode,
  isLinkingError,
  type AstNode,
  type AstNodeDescription,
  type CstNode,
  type DefaultReference,
  type LinkingError,
  type ReferenceInfo,
} from 'langium';
import { reflection } from '../generated/ast.js';
import type { Named, NameReference } from '../syntax/parsed-file.js';

/** Langium's linker, with references that share their methods and are listed as they are parsed. */
export class RatLinker extends DefaultLinker {
  private readonly built: NameReference[] = [];

  override buildReference(
    holder: AstNode,
    property: string,
    node: CstNode | undefined,
    name: string,
  ): NameReference {
    const reference = new LazyReference(this, holder, property, node, name);
    this.built.push(reference);
    return reference;
  }

  /** The references of the file just parsed, in its order. */
  takeReferences(): NameReference[] {
    return this.built.splice(0);
  }

  linkOne(info: ReferenceInfo): void {
    this.doLink(info, AstUtils.getDocument(info.container));
  }

  /** Users do not see this: a name that links to nothing may be a date or a path, so validation judges it. */
  protected override createLinkingError(info: ReferenceInfo): LinkingError {
    return { info, message: `Nothing is named ${info.reference.$refText}.` };
  }
}

class LazyReference implements NameReference {
  // The fields that DefaultLinker links and unlinks.
  _ref: DefaultReference['_ref'] = undefined;
  _nodeDescription: AstNodeDescription | undefined = undefined;

  constructor(
    private readonly linker: RatLinker,
    readonly holder: AstNode,
    private readonly property: string,
    readonly $refNode: CstNode | undefined,
    readonly $refText: string,
  ) {}

  get ref(): Named | undefined {
    if (this._ref === undefined) this.linker.linkOne(this.info);
    return isAstNode(this._ref) ? (this._ref as Named) : undefined;
  }

  get kind(): Named['$type'] {
    return reflection.getReferenceType(this.info) as Named['$type'];
  }

  get error(): LinkingError | undefined {
    return isLinkingError(this._ref) ? this._ref : undefined;
  }

  get $nodeDescription(): AstNodeDescription | undefined {
    return this._nodeDescription;
  }

  private get info(): ReferenceInfo {
    return { reference: this, container: this.holder, property: this.property };
  }
}
