import { expect, recordSignal, spy } from "@studless/expect";
import Future from "@studless/future";

const part = new Instance("Part");

// @ts-expect-error The Promise gives a number.
expect(Promise.resolve(1)).to.resolveWith("one");
// @ts-expect-error The future gives a number.
expect(Future.new(() => 1)).to.resolveWith("one");
// @ts-expect-error The function takes a number.
expect(spy((count: number) => count)).to.have.been.calledWith("one");
// @ts-expect-error The signal gives an Instance.
expect(recordSignal(part.ChildAdded)).to.have.firedWith(1);
// @ts-expect-error Only a signal can be recorded.
recordSignal(part);
// @ts-expect-error There is no such class.
expect(part).to.be.an.instance("Prat");
const folder = expect<unknown>(part).to.be.an.instance("Folder");
// @ts-expect-error The class narrows the properties.
folder.and.have.properties({ Anchored: true });
// @ts-expect-error A vector is not near a colour.
expect(Vector3.zero).to.be.near(new Color3());
// @ts-expect-error A number is no Promise.
expect(5).to.resolve();
// @ts-expect-error A number is never called.
expect(5).to.have.been.called();
// @ts-expect-error A signal must be recorded first.
expect(part.ChildAdded).to.have.fired();
// @ts-expect-error A string has no children.
expect("Part").to.have.a.child("Handle");
