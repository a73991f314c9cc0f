import React from "@rbxts/react";
import {
  createStrictContext,
  definePart,
  omit,
  renderPart,
  useTimeout,
  type PartProps,
} from "../../runtime";

export interface AvatarProps {
  src?: string;
  /** How long the image may load before the fallback shows, so that it does not flash. */
  delayMs?: number;
  children?: React.ReactNode;
}

export type AvatarImageProps = PartProps<ImageLabel> & { src?: string };
export type AvatarFallbackProps = PartProps<TextLabel>;

interface Picture {
  src: string;
  loaded: boolean;
}

interface AvatarContext {
  src?: string;
  showsFallback: boolean;
  report: (picture: Picture | undefined) => void;
}

const [Provider, useRoot] = createStrictContext<AvatarContext>("Avatar.Root");

function Root(props: AvatarProps): React.ReactElement {
  const { delayMs = 250 } = props;
  const [picture, report] = React.useState<Picture>();
  const [overdue, setOverdue] = React.useState<string>();
  const src = picture?.src ?? props.src ?? "";
  const loaded = picture?.loaded === true;
  useTimeout(() => setOverdue(src), src !== "" && !loaded ? delayMs : undefined, src);

  const showsFallback = !loaded && (src === "" || delayMs <= 0 || overdue === src);
  const context = React.useMemo(
    () => ({ src: props.src, showsFallback, report }),
    [props.src ?? "", showsFallback],
  );
  return <Provider value={context}>{props.children}</Provider>;
}

const Image = definePart<AvatarImageProps>("Avatar.Image", (props, ref) => {
  const root = useRoot("Avatar.Image");
  const src = props.src ?? root.src ?? "";
  const [image, setImage] = React.useState<ImageLabel>();

  React.useLayoutEffect(() => {
    if (!image) return;
    const update = () => root.report({ src, loaded: src !== "" && image.IsLoaded });
    const connection = image.GetPropertyChangedSignal("IsLoaded").Connect(update);
    update();
    return () => {
      connection.Disconnect();
      root.report(undefined);
    };
  }, [src, image ?? false]);

  // Visible while it loads, since Roblox may not fetch an image that is hidden.
  return renderPart(
    "imagelabel",
    omit(props, ["src"]),
    { ref: setImage, Image: src, Visible: src !== "" },
    ref,
  );
});

const Fallback = definePart<AvatarFallbackProps>("Avatar.Fallback", (props, ref) =>
  renderPart("textlabel", props, { Visible: useRoot("Avatar.Fallback").showsFallback }, ref),
);

export const Avatar = { Root, Image, Fallback };
