export const SQUARE = 'Square'
