export { Dynamic } from "./dynamic";
export { ErrorBoundary } from "./error-boundary";
export { FastFor, type FastForProps, For, type ForProps, Index, type IndexProps } from "./for";
export { Portal } from "./portal";
export {
  createResource,
  type Resource,
  type ResourceActions,
  type ResourceFetcher,
  type ResourceState,
} from "./resource";
export { Show } from "./show";
export { Match, Switch } from "./switch";
