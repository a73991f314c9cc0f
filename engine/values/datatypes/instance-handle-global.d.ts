// `@rbxts/types` lacks this datatype.
interface InstanceHandle {
  Get(): Instance | undefined;
}

declare const InstanceHandle: new (target: unknown) => InstanceHandle;

interface CheckableTypes {
  InstanceHandle: InstanceHandle;
}
