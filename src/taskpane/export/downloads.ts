import { createContext } from "react";

/** Saves a file under the open file's name, with another extension. */
export type Download = (content: Blob, extension: string) => void;

/** Only the browser page has it: Excel's panes cannot be relied on to save a file. */
export const Downloads = createContext<Download | null>(null);
