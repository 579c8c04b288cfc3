import { Parser } from 'saxen';

/** An attribute's value, by its name without any namespace prefix. */
type Attributes = (name: string) => string | undefined;

interface Visitor {
  open?(name: string, attribute: Attributes): void;
  /** `text` is what stood since the last tag: for an element with no children, its content. */
  close?(name: string, text: string): void;
}

/** Walks a document without building it. Names come without their prefix. Throws where it is malformed. */
export function walkXml(xml: string, visitor: Visitor): void {
  if (xml === '') return;
  const parser = new Parser();
  let text = '';
  let depth = 0;
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    depth++;
    visitor.open?.(localName(name), (wanted) => {
      const all = attributes();
      for (const key in all) if (localName(key) === wanted) return decode(all[key]);
      return undefined;
    });
  });
  parser.on('text', (more, decode) => (text += decode(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (name) => {
    visitor.close?.(localName(name), text);
    text = '';
    depth--;
  });
  parser.parse(xml);
  if (depth !== 0) throw new Error('The XML is cut short.');
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
