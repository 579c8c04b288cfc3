import { AstUtils, DefaultLinker, type AstNode, type CstNode, type Reference } from 'langium';
import { isModelFile } from '../generated/ast.js';
import { symbolsOf, type Named } from './symbols.js';

/** References resolve on demand in their own file's table, so no index or linking pass is needed. */
export class RatLinker extends DefaultLinker {
  override buildReference(
    node: AstNode,
    _property: string,
    refNode: CstNode | undefined,
    name: string,
  ): Reference {
    return new NameReference(node, refNode, name);
  }
}

class NameReference implements Reference {
  constructor(
    private readonly holder: AstNode,
    readonly $refNode: CstNode | undefined,
    readonly $refText: string,
  ) {}

  get ref(): Named | undefined {
    const file = AstUtils.findRootNode(this.holder);
    return isModelFile(file) ? symbolsOf(file)[kindNamedBy(this.holder)].get(this.$refText) : undefined;
  }
}

/** The kind of declaration that a node's references name. */
export function kindNamedBy({ $type }: AstNode): Named['$type'] {
  if ($type === 'Growth') return 'GrowthModel';
  return $type === 'ParamUse' || $type === 'Sweep' ? 'Param' : 'Component';
}
