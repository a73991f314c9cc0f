import { expect, recordSignal, spy } from "@studless/expect";
import Future from "@studless/future";
import { jest, test } from "@studless/jest";

test("Promises and futures", () => {
  expect(Promise.delay(1).then(() => "done"))
    .to.be.pending()
    .and.resolveWith("done");
  expect(Promise.reject("no stock")).to.rejectWith("stock");
  expect(Future.new(() => $tuple(1, "a"))).to.resolveWith(1, "a");
});

test("spies, mocks and signals", () => {
  const double = spy((count: number) => count * 2);
  expect(double(2)).to.equal(4);
  expect(double).to.have.been.calledWith(2);

  const [mock] = jest.fn();
  mock(undefined, "b");
  expect(mock).to.have.been.calledWith(undefined, "b");

  const folder = new Instance("Folder");
  const added = recordSignal(folder.ChildAdded);
  const part = new Instance("Part", folder);
  expect(added).to.have.firedWith(part);
  expect(added.firings[0][0]).to.be.an.instance("Part").that.have.properties({ Anchored: false });
  expect(part.Position).to.be.near(Vector3.zero);
});
