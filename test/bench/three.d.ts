declare module "three" {
  export const DataUtils: {
    toHalfFloat(value: number): number;
    fromHalfFloat(half: number): number;
  };
}
