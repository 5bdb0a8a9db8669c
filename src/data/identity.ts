/** Who an item is. */
export interface Identity {
  /** Null for a lone problem. */
  name: string | null;
  location?: string;
  description?: string;
  supplier?: string;
}
