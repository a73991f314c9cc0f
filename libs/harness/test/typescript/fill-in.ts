// One sign-up form, whichever framework made it, and two players who fill it in.
import {
  clear,
  click,
  findByText,
  getByPlaceholder,
  getByText,
  mount,
  navigateTo,
  press,
  queryByText,
  typeInto,
} from "@studless/harness";
import { expect, test } from "@studless/jest";

export const ROW = UDim2.fromOffset(240, 40);

export function testForm(render: (screen: ScreenGui) => () => void) {
  test("is filled in by mouse", () => {
    mount(render);
    expect(() => click(getByText("Join"))).toThrow("Interactable");
    typeInto(getByPlaceholder("Name"), "Typo");
    clear(getByPlaceholder("Name"));
    typeInto(getByPlaceholder("Name"), "Guest");
    click(getByText("Rules: unread"));
    click(getByText("Join"));
    expect(queryByText({ pattern: "^Welcome" })).toBeUndefined();
    expect(findByText("Welcome, Guest").RichText).toBe(true);
  });

  test("is filled in by gamepad", () => {
    mount(render);
    navigateTo(getByText("Rules: unread"));
    press("ButtonA");
    const name = getByPlaceholder("Name");
    navigateTo(name);
    press("ButtonA");
    expect(name.IsFocused()).toBe(true);
    typeInto(name, "Pad");
    press("Return");
    navigateTo(getByText("Join"));
    press("ButtonA");
    expect(findByText("Welcome, Pad").RichText).toBe(true);
  });
}
