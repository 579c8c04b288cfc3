import type { Dimension } from '@rat/core';
import { argumentRole, ROLES, type Role } from '../../model/roles.js';
import type { Reader } from '../reader.js';

const BY_KEYWORD = new Map<string, Role>(Object.entries(ROLES));

/** What a value that starts at a token has to be. Undefined for anything, as in a param. */
export function dimensionAt(reader: Reader, index: number): Dimension | undefined {
  const sign = reader.at(index - 1).image;
  if (sign !== ':')
    return BY_KEYWORD.get(reader.at(index - (sign.endsWith('=') ? 2 : 1)).tokenType.name)?.dimension;
  const open = reader.output.findLastIndex(({ image }) => image === '(');
  return argumentRole(reader.output[open - 1]?.image ?? '', reader.at(index - 2).image)?.dimension;
}
