import type React from "@rbxts/react";
import { createStrictContext } from "../../runtime";
import { ListboxScope } from "../listbox/context";

interface InputState {
  readonly inputValue: string;
  readonly setInputValue: (text: string) => void;
  readonly readOnly: boolean;
}

export const scope: ListboxScope = new ListboxScope("Combobox");

const [provider, useStrict] = createStrictContext<InputState>("Combobox.Root");
export const InputProvider: React.Provider<InputState | undefined> = provider;
export const useInputState = useStrict;
