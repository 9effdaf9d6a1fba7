// bundle.js has these files imported as text.
declare module "*.l" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}
