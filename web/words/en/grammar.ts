import { counted } from '../numbers';

export { count } from '../numbers';

export function plural(number: number, noun: string, nouns = `${noun}s`): string {
  return counted(number, noun, nouns);
}
