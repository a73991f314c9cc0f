/** What JSX makes, and what it takes as a child. Only the instances in it are shown. */
export type Element =
  Instance | ArrayElement | (() => Element) | string | number | boolean | undefined | void;

export type ArrayElement = ReadonlyArray<Element>;

export type Component<Props = Record<never, never>> = (props: Props) => Element;
