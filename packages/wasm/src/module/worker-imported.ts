/** workerd has no threads, so its build leaves their script out. */
export function workerCode(): string | undefined {
  return undefined;
}
