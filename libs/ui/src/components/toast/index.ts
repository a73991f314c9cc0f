import { ToastAction, ToastClose, ToastDescription, ToastTitle, ToastViewport } from "./parts";
import { ToastProvider } from "./provider";
import { ToastRoot } from "./root";

export const Toast = {
  Provider: ToastProvider,
  Viewport: ToastViewport,
  Root: ToastRoot,
  Title: ToastTitle,
  Description: ToastDescription,
  Action: ToastAction,
  Close: ToastClose,
};

export type {
  ToastActionProps,
  ToastCloseProps,
  ToastDescriptionProps,
  ToastTitleProps,
  ToastViewportProps,
} from "./parts";
export { useToast } from "./provider";
export type { ToastApi, ToastContextValue, ToastProviderProps } from "./provider";
export type { ToastOptions, ToastRecord } from "./queue";
export type { ToastRootProps } from "./root";
export type { SwipeDirection } from "./use-swipe";
