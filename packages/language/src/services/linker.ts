import { AstUtils, DefaultLinker, type AstNode, type CstNode, type Reference } from 'langium';
import type { ModelFile } from '../generated/ast.js';
import { symbolsOf, type Named } from './symbols.js';

/** References resolve on demand in their own file's table, so no index or linking pass is needed. */
export class RatLinker extends DefaultLinker {
  private readonly built: NameReference[] = [];

  /** The references of the file just parsed, in its order. */
  takeReferences(): NameReference[] {
    return this.built.splice(0);
  }

  override buildReference(
    node: AstNode,
    _property: string,
    refNode: CstNode | undefined,
    name: string,
  ): Reference {
    const reference = new NameReference(node, refNode, name);
    this.built.push(reference);
    return reference;
  }
}

export class NameReference implements Reference {
  private target: Named | undefined;

  constructor(
    readonly holder: AstNode,
    readonly $refNode: CstNode | undefined,
    readonly $refText: string,
  ) {}

  get ref(): Named | undefined {
    if (this.target) return this.target;
    const file = AstUtils.findRootNode(this.holder) as ModelFile;
    return (this.target = symbolsOf(file)[kindNamedBy(this.holder)].get(this.$refText));
  }
}

/** The kind of declaration that a node's references name. */
export function kindNamedBy({ $type }: AstNode): Named['$type'] {
  if ($type === 'Growth') return 'GrowthModel';
  return $type === 'ParamUse' || $type === 'Sweep' || $type === 'FitOption' ? 'Param' : 'Component';
}
