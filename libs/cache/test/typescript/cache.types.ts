import { Cache } from "@studless/cache";

const sounds = new Cache(() => new Instance("Sound"), 10);

export const unique: Sound = sounds.unique();
// @ts-expect-error Every item may be reserved.
export const drawn: Sound = sounds.next();
// @ts-expect-error Every item may be reserved.
export const reserved: Sound = sounds.reserveNext()[0];
// @ts-expect-error A hook gets the factory's type.
sounds.useResetMethod((part: Part) => part.Destroy());
// @ts-expect-error The size is required.
new Cache(() => 1);
