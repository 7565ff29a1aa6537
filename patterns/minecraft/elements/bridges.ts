export const dateAt = (moment: number): Date => new Date(moment);
export const momentOf = (value: unknown): number | undefined => (value instanceof Date ? value.getTime() : undefined);
