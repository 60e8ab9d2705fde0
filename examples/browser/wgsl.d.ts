// The bundler loads these as text.
declare module "*.wgsl" {
  const text: string;
  export default text;
}
