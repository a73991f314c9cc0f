import { useState } from "@rbxts/react";
import { Collection, type CollectionOptions } from "./collection";

/** A collection that lasts as long as the component, with the options of its latest render. */
export function useCollection(options: CollectionOptions): Collection {
  const [collection] = useState(() => new Collection(options));
  collection.options = options;
  return collection;
}
