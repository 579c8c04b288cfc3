import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { PageMessage } from '../messages.js';

/** What a live page has and a stand-alone report lacks. Without one, no control is drawn. */
export interface Host {
  readonly send: (message: PageMessage) => void;
  readonly recall: (key: string) => unknown;
  readonly remember: (key: string, value: unknown) => void;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host | undefined {
  return useContext(HostContext);
}

/** State that outlives hiding the panel, reloading the window, and a spell without a plan. */
export function useRemembered<T>(key: string, initial: T): [T, (value: T) => void] {
  const host = useHost();
  const [value, setValue] = useState(() => (host?.recall(key) as T | undefined) ?? initial);
  return [
    value,
    (next) => {
      host?.remember(key, next);
      setValue(next);
    },
  ];
}
